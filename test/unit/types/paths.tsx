// Checked by types.test.ts, and never run.
import { type ContextOf, createRouter, layout, layoutData, lazy, lazyRoutes, modal, path } from 'myriapod';
import { submit } from 'myriapod/forms';
import { Link, Outlet, RouterView, useRoute, useRouter } from 'myriapod/react';
import * as Vue from 'myriapod/vue';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { h } from 'vue';

const search = v.object({
  page: v.optional(v.pipe(v.string(), v.transform(Number)), '1'),
  sort: v.optional(v.picklist(['new', 'top'])),
});
const feed = path('/', { query: search });
const article = path('/articles/{slug}');
const member = path('/teams/{team:int}/members/{id}');
const day = path('/days/{day:date}', { constraints: { date: { parse: (text: string) => new Date(text) } } });

const loadTeam = async ({ params }: { params: { team: number } }) => ({ name: `${params.team}` });
const loadArticle = async ({ params }: ContextOf<typeof article>) => ({ title: params.slug });
const articlePage = ({ data }: ContextOf<typeof article, typeof loadArticle>) => <h1>{data.title}</h1>;

const router = createRouter();
layout(router, { queryKeys: ['lang'] }, () => <Outlet />);
router.get(feed, ({ query }) => expectTypeOf(query.page).toEqualTypeOf<number>());
router.get(feed, { load: ({ query }) => query.page, pending: () => <p /> }, ({ data }) =>
  expectTypeOf(data).toEqualTypeOf<number>(),
);
router.get(article, { load: loadArticle, modal }, articlePage);
router.get(
  article,
  { load: loadArticle },
  lazy(async () => ({ default: articlePage })),
);
// @ts-expect-error the page needs data, and this route loads none
router.get(article, articlePage);
router.get(day, ({ params }) => expectTypeOf(params.day).toEqualTypeOf<Date>());
router.group('/teams/{team:int}', (team) => {
  layout(team, { load: loadTeam }, ({ data }) => data.name);
  team.get(member, (context) => {
    expectTypeOf(context.params).toEqualTypeOf<{ team: number; id: string }>();
    expectTypeOf(layoutData(context, loadTeam)).toEqualTypeOf<{ name: string }>();
  });
});
router.group(
  path('/teams/{team:int}'),
  lazyRoutes(async () => (team) => team.get('/', ({ params }) => params.team.toFixed())),
);
router.notFound({ title: ({ url }) => url.pathname }, () => 'None');
router.onError({ title: (error) => error.message }, (error) => error.message);
router.onError(403, { title: 'Closed' }, (error) => error.message);

router.url(feed);
router.url(feed, {}, { query: { page: 2, sort: null } });
router.url(article, { slug: 'a' }, { query: { anything: 1 }, hash: 'top' });
router.url(day, { day: new Date() });
router.url('name', { any: 'thing' }, { query: { any: 'thing' } });
// @ts-expect-error there is no such key
router.url(feed, {}, { query: { pgae: 2 } });
// @ts-expect-error there is no such value
router.url(feed, {}, { query: { sort: 'old' } });
// @ts-expect-error a value is missing
router.url(article);
// @ts-expect-error the handle of a path checks its query too
router.get(feed, () => {}).url({}, { query: { page: 'two' } });
submit(router, router.url(article, { slug: 'a' }), { input: 1 }).then(({ status }) =>
  expectTypeOf(status).toEqualTypeOf<number>(),
);

export function Page() {
  expectTypeOf(useRoute(feed).query.page).toEqualTypeOf<number>();
  expectTypeOf(layoutData(useRoute(member), loadTeam).name).toEqualTypeOf<string>();
  useRouter().url(member, { team: 1, id: 'a' });
  return (
    <>
      <RouterView router={router} />
      <Link
        to="/about"
        className="a"
        ref={(anchor) => void anchor?.href}
        onClick={(event) => event.currentTarget.href}
      />
      <Link to={feed} query={{ page: 2 }} hash="top" />
      <Link to={article} params={{ slug: 'a' }} target="_blank" />
      {/* @ts-expect-error a value is missing */}
      <Link to={article} />
      {/* @ts-expect-error an int is a number */}
      <Link to={member} params={{ team: '1', id: 'a' }} />
      {/* @ts-expect-error there is no such key */}
      <Link to={feed} query={{ pgae: 2 }} />
    </>
  );
}

expectTypeOf(Vue.useRoute(article).value.params).toEqualTypeOf<{ slug: string }>();
h(Vue.RouterView, { router });
h(Vue.Link, { to: '/about', class: 'a' }, () => 'About');
h(Vue.Link, { to: article, params: { slug: 'a' } }, () => 'Read');
h(Vue.Link, { to: feed, query: { page: 2 } });
// A template calls a generic component like this.
Vue.Link({ to: feed, query: { page: 2 } });
// @ts-expect-error a value is missing
Vue.Link({ to: article });
