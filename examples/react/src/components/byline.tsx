import { Link } from 'myriapod/react';
import type { ReactNode } from 'react';
import type { Article } from '../model.js';
import * as paths from '../paths.js';
import { FavouriteButton } from './favourite-button.js';

export function Byline({ article, children }: { article: Article; children?: ReactNode }) {
  const { handle, name } = article.author;
  return (
    <div className="byline">
      <Link to={paths.person} params={{ handle }} className="author">
        <span className="avatar" data-person={handle} aria-hidden="true" />
        {name}
      </Link>
      {children}
      <FavouriteButton article={article} />
    </div>
  );
}
