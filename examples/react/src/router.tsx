import { createRouter, layout, lazy, modal, redirect } from 'myriapod';
import { loaderCache } from 'myriapod/cache';
import { forms } from 'myriapod/forms';
import * as api from './api.js';
import { Shell } from './components/shell.js';
import { Skeleton } from './components/skeleton.js';
import { type Article, credentialsSchema, draftSchema, favouriteSchema } from './model.js';
import { ArticlePage } from './pages/article-page.js';
import { ErrorPage } from './pages/error-page.js';
import { FeedPage } from './pages/feed-page.js';
import { ProfilePage } from './pages/profile-page.js';
import { SignInPage } from './pages/sign-in-page.js';
import * as paths from './paths.js';

export const router = createRouter();
forms(router);
// A page that was seen in the last five minutes is shown at once, and then brought up to date.
loaderCache(router, { ttl: 0, staleWhileRevalidate: 300_000 });

const pending = () => <Skeleton />;

layout(router, { load: api.loadSession }, ({ data }) => <Shell user={data.user} />);
router.notFound({ title: 'Not found' }, () => <ErrorPage title="Nothing under this log" />);
router.onError({ title: 'Error' }, (error) => <ErrorPage title="That did not work" detail={error.message} />);

router.get(paths.feed, { load: api.loadFeed, pending }, ({ data }) => <FeedPage articles={data} />);

router.get(paths.article, { load: api.loadArticle, pending, title: ({ data }) => data.title }, ({ data }) => (
  <ArticlePage article={data} />
));

router.get(paths.person, { modal, load: api.loadProfile, pending, title: ({ data }) => data.name }, (context) => (
  <ProfilePage profile={context.data} isModal={context.isModal} />
));

router.post(paths.favourite, { input: favouriteSchema }, async ({ params, input }) => {
  await api.setFavourite(params.slug, input.isFavourite);
});

router.get(paths.signIn, { title: 'Sign in' }, () => <SignInPage />);
router.post(paths.signIn, { input: credentialsSchema }, async ({ input, query }) => {
  await api.signIn(input);
  // `redirect` refuses an address on another site.
  return redirect(query.next ?? router.url(paths.feed));
});
router.post(paths.signOut, async () => {
  await api.signOut();
  return redirect(router.url(paths.feed));
});

router.group('', (group) => {
  const members = group.use(async (context, next) => {
    const { user } = await api.loadSession(context);
    return user ? next() : redirect(router.url(paths.signIn, {}, { query: { next: context.url.pathname } }));
  });

  // Readers never fetch the editor's code.
  const editor = lazy(async () => {
    const { EditorPage } = await import('./pages/editor-page.js');
    return ({ data }: { data?: Article }) => <EditorPage key={data?.slug} draft={data} />;
  });

  members.get(paths.newArticle, { pending, title: 'Write' }, editor);
  members.get(paths.editArticle, { load: api.loadArticle, pending, title: 'Edit' }, editor);
});

// The server decides who may save, and the form shows its refusal.
router.post(paths.newArticle, { input: draftSchema }, async ({ input }) => {
  const { slug } = await api.publish(input);
  return redirect(router.url(paths.article, { slug }));
});
router.post(paths.editArticle, { input: draftSchema }, async ({ params, input }) => {
  await api.revise(params.slug, input);
  return redirect(router.url(paths.article, params));
});
