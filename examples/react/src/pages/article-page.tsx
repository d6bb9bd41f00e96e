import { Link } from 'myriapod/react';
import { use } from 'react';
import { Byline } from '../components/byline.js';
import type { Article } from '../model.js';
import * as paths from '../paths.js';
import { UserContext } from '../user-context.js';

export function ArticlePage({ article }: { article: Article }) {
  const isOwn = use(UserContext)?.handle === article.author.handle;
  return (
    <article className="column">
      <h1>{article.title}</h1>
      <Byline article={article}>
        {isOwn && (
          <Link to={paths.editArticle} params={{ slug: article.slug }}>
            Edit
          </Link>
        )}
      </Byline>
      <p className="prose">{article.body}</p>
    </article>
  );
}
