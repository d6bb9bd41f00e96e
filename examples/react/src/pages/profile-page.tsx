import { Link } from 'myriapod/react';
import type { Profile } from '../model.js';
import * as paths from '../paths.js';

/** From a link it opens over the page. After a reload it is a page of its own. */
export function ProfilePage({ profile, isModal }: { profile: Profile; isModal?: boolean }) {
  return (
    <section className="profile">
      {isModal && (
        <form method="dialog">
          <button type="submit" className="quiet">
            Close
          </button>
        </form>
      )}
      <span className="avatar" data-person={profile.handle} aria-hidden="true" />
      <h1>{profile.name}</h1>
      <p>{profile.bio}</p>
      <ul>
        {profile.articles.map(({ slug, title }) => (
          <li key={slug}>
            <Link to={paths.article} params={{ slug }}>
              {title}
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
