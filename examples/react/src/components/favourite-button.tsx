import { submit } from 'myriapod/forms';
import { useRouter, useSubmissions } from 'myriapod/react';
import { use, useState } from 'react';
import type { Article, Favourite } from '../model.js';
import * as paths from '../paths.js';
import { UserContext } from '../user-context.js';
import { SignInLink } from './sign-in-link.js';

export function FavouriteButton({ article }: { article: Article }) {
  const router = useRouter();
  const user = use(UserContext);
  const [hasFailed, setFailed] = useState(false);
  const action = router.url(paths.favourite, { slug: article.slug });

  // The latest click is shown until the page has loaded its result.
  const latest = useSubmissions().findLast(({ url }) => url.pathname === action);
  const { isFavourite } = (latest?.input as Favourite | undefined) ?? article;
  const count = article.favourites - Number(article.isFavourite) + Number(isFavourite);

  async function toggle(): Promise<void> {
    const { status } = await submit(router, action, { input: { isFavourite: !isFavourite } });
    setFailed(status >= 400);
  }

  if (!user)
    return (
      <SignInLink className="favourite" aria-label={`Favourites: ${count}. Sign in to add yours`}>
        {count}
      </SignInLink>
    );
  return (
    <>
      {hasFailed && <span role="alert">Not saved</span>}
      <button
        type="button"
        className="favourite"
        aria-label={`Favourite ${article.title}: ${count}`}
        aria-pressed={isFavourite}
        onClick={toggle}
      >
        {count}
      </button>
    </>
  );
}
