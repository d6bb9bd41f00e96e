// Checked by types.test.ts, and never run.
import {
  createRouter,
  type Group,
  layout,
  lazy,
  lazyRoutes,
  type Next,
  type Params,
  redirect,
  trailingSlash,
  withQuery,
} from 'myriapod';
import { explain } from 'myriapod/explain';
import { buildPath } from 'myriapod/matcher';
import { preload } from 'myriapod/preload';
import { addRoutes } from 'myriapod/routes';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';

expectTypeOf<Params<'/users/{id}/:tab.json'>>().toEqualTypeOf<{ id: string; tab: string }>();
expectTypeOf<Params<'/{a?}/:b?/{c?:int}'>>().toEqualTypeOf<{ a?: string; b?: string; c?: number }>();
expectTypeOf<Params<'/{id:int}/{path*}'>>().toEqualTypeOf<{ id: number; path: string }>();
expectTypeOf<Params<'/docs/*'>>().toEqualTypeOf<{ '*': string }>();
expectTypeOf<Params<'/docs/*path'>>().toEqualTypeOf<{ path: string }>();
expectTypeOf<Params<'/{a:(?:x|[}:y=])*\\}z?}-{b:(?=x).}'>>().toEqualTypeOf<{ a: string; b: string }>();
expectTypeOf<Params<'/\\{a\\}/\\:b/12:30/{c}:{d}'>>().toEqualTypeOf<{ c: string; d: string }>();
expectTypeOf<Params<'//{account}.example.com/{id:uuid}'>>().toEqualTypeOf<{ account: string; id: string }>();
expectTypeOf<Params<'[/{lang:[a-z]{2}}[-{region}]]/{name}[/page-{page:int=1}]'>>().toEqualTypeOf<{
  lang?: string;
  region?: string;
  name: string;
  page: number;
}>();

buildPath('/about');
buildPath('/list/{page:int=1}');
buildPath('/posts/{id:int}', { id: 7 });
// @ts-expect-error a value is missing
buildPath('/posts/{id:int}');
// @ts-expect-error an int is a number
buildPath('/posts/{id:int}', { id: '7' });
// @ts-expect-error there is no such parameter
buildPath('/posts/{id}', { id: '7', other: '8' });

const date = { parse: (text: string) => (text ? new Date(text) : undefined), format: (day: Date) => day.toISOString() };
const router = createRouter({ constraints: { date, hex: /[a-f]+/, even: (text: string) => +text % 2 === 0 } });

router.get('/{day:date}/{color:hex}', ({ params }) =>
  expectTypeOf(params).toEqualTypeOf<{ day: Date; color: string }>(),
);
router.route(['GET', 'REPORT'], '/{id:int}', ({ params }) => expectTypeOf(params.id).toBeNumber());
router.get(/\/(?<year>\d+)/, ({ params }) => expectTypeOf(params.year).toEqualTypeOf<string | undefined>());
router.get('/computed' as string, ({ params }) => params.anything);
router.use(trailingSlash('never'));

const post = router.get(
  '/posts/{id:int}',
  {
    query: v.object({ page: v.pipe(v.string(), v.transform(Number)) }),
    load: async ({ params, query }) => (params.id ? { title: `${query.page.toFixed()}` } : redirect('/')),
    title: ({ data }) => data.title,
  },
  ({ data, query }) =>
    expectTypeOf([data, query] as const).toEqualTypeOf<readonly [{ title: string }, { page: number }]>(),
);
post.url({ id: 7 }, { query: { tab: 'notes' }, hash: 'top' });
// @ts-expect-error a value is missing
post.url({});
// @ts-expect-error an int is a number
post.url({ id: '7' });

router.post('/notes', { input: v.object({ text: v.string() }) }, ({ input }) =>
  expectTypeOf(input).toEqualTypeOf<{ text: string }>(),
);
router.get('/list/{page:int}', { defaults: { page: 1 } }, ({ params }) => expectTypeOf(params.page).toBeNumber()).url();
router.get('/own', { middleware: [(_, next) => next({ count: 1 })] }, ({ count }) => expectTypeOf(count).toBeNumber());
// @ts-expect-error the pattern has no such parameter
router.get('/{a}', ({ params }) => params.b);

const member = router.group('/teams/{team:int}', { host: '{account}.example.com' }, (group) => {
  const team = group.use(async ({ params }, next) =>
    params.team ? next({ user: { name: params.account } }) : redirect('/'),
  );
  layout(team, { load: async ({ user }) => user.name }, ({ data, params }) => data.repeat(params.team));
  // @ts-expect-error only the group that `use` gave has the value
  group.get('/plain', ({ user }) => user);
  return team.group('/members', (members) =>
    members.get('/{id}', ({ params, user }) => {
      expectTypeOf(params).toEqualTypeOf<{ account: string; team: number; id: string }>();
      expectTypeOf(user).toEqualTypeOf<{ name: string }>();
    }),
  );
});
member.url({ account: 'a', team: 1, id: 'b' });
// @ts-expect-error the prefix's values are needed too
member.url({ id: 'b' });

const plain = createRouter();
layout(plain, () => 'shell');
plain.group(
  '/admin',
  lazyRoutes(async () => ({ default: (admin: Group<'/admin'>) => admin.get('/', () => '') })),
);
plain.group(
  '/inline/{id:int}',
  lazyRoutes(async () => (group) => group.get('/', ({ params }) => params.id.toFixed())),
);
plain.get(
  '/lazy/{id:int}',
  lazy(async () => ({ default: ({ params }: { params: { id: number } }) => params.id })),
);
plain.get(
  '/lazy',
  // @ts-expect-error the page wants a parameter that the pattern lacks
  lazy(async () => ({ default: ({ params }: { params: { id: number } }) => params.id })),
);

router.on('end', ({ status }) => expectTypeOf(status).toEqualTypeOf<'done' | 'cancelled' | 'blocked' | 'failed'>());
// @ts-expect-error there is no such event
router.on('finish', () => {});
preload(router);
explain(router, withQuery(router, { page: null }));
addRoutes(router, []);

export const named = <Name extends string>(name: Name) => router.url(name, { id: 1 });
export const forwarded = (...args: Parameters<typeof router.url>) => router.url(...args);
forwarded('name');
router.get(JSON.parse('"/"'), ({ query }) => query.anything);

const signedIn = (_: unknown, next: Next) => next({ user: 'ann' });
plain.group('/in', { middleware: [signedIn, (_, next) => next({ level: 1 })] }, (group) =>
  group.get(
    '/',
    { middleware: [({ user }, next) => next({ size: user.length })], load: ({ size }) => size },
    ({ data, level }) => expectTypeOf(data + level).toBeNumber(),
  ),
);
