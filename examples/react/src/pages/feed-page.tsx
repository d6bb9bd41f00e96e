import { Link, useRoute } from 'myriapod/react';
import { Byline } from '../components/byline.js';
import { SearchBox } from '../components/search-box.js';
import type { Article } from '../model.js';
import * as paths from '../paths.js';

export function FeedPage({ articles }: { articles: Article[] }) {
  const { query } = useRoute(paths.feed);
  return (
    <>
      <div className="hero">
        <h1>Notes from the forest floor</h1>
        <SearchBox />
      </div>
      <p role="status">{articles.length === 0 && `Nobody has written about “${query.q}” yet.`}</p>
      <div className="cards">
        {articles.map((article) => (
          <article key={article.slug}>
            <h2>
              <Link to={paths.article} params={{ slug: article.slug }}>
                {article.title}
              </Link>
            </h2>
            <p>{article.body.split('\n')[0]}</p>
            <Byline article={article} />
          </article>
        ))}
      </div>
    </>
  );
}
