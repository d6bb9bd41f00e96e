import { Link } from 'myriapod/react';
import * as paths from '../paths.js';

export function ErrorPage({ title, detail }: { title: string; detail?: string }) {
  return (
    <section className="column">
      <h1>{title}</h1>
      <p>
        {detail} <Link to={paths.feed}>See all the notes.</Link>
      </p>
    </section>
  );
}
