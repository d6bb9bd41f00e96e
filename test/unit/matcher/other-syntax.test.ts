import { buildPath, createMatcher, PatternError } from 'myriapod/matcher';
import { expect, test } from 'vitest';

function paramsOf(pattern, path, options) {
  const matcher = createMatcher(options);
  matcher.add('GET', pattern, 'found');
  return matcher.match('GET', path)?.params;
}

function errorOf(pattern) {
  try {
    paramsOf(pattern, '/');
  } catch (error) {
    return error;
  }
}

test.each([
  ['/:id(\\d+)', '/7', { id: '7' }],
  ['/:id(\\d+)', '/x', undefined],
  ['/:id(\\d+)?/edit', '/edit', {}],
  ['/:lang(en|fr)/:year(\\d{4})', '/fr/2026', { lang: 'fr', year: '2026' }],
  ['/:lang(en|fr)', '/french', undefined],
  ['/:from(\\d+)-:to(\\d+).json', '/1-2.json', { from: '1', to: '2' }],
  ['/:a((?=x)[x)]+=(?:y|\\)))', '/x)=y', { a: 'x)=y' }],
  ['/:file([^/]+\\.png)', '/a.png', { file: 'a.png' }],
  ['/:kind(int)', '/int', { kind: 'int' }],
  ['/:id()', '/x', { id: 'x' }],
])('%s has its usual meaning, and reads %s as %j', (pattern, path, params) => {
  expect(paramsOf(pattern, path)).toStrictEqual(params);
  if (params) expect(decodeURIComponent(buildPath(pattern, params))).toBe(path);
});

// The router, its pattern, our spelling of the whole, and a path that both match.
test.each([
  ['vue-router', '/:pathMatch(.*)*', '/{pathMatch*}', '/a/b'],
  ['vue-router', '/:chapters+', '/{chapters*}', '/a/b'],
  ['vue-router', '/:ids(\\d+)+', '/{ids*}', '/1/2'],
  ['path-to-regexp', '/files/:path*', '/files/{path*}', '/files/a/b'],
  ['path-to-regexp', '/files/:path(.*)', '/files/{path*}', '/files/a/b'],
  ['path-to-regexp', '/:file(.+\\.png)', '/{file*:.+\\.png}', '/a/b.png'],
  ['path-to-regexp', '/:day(\\d+/\\d+)', '/{day*:\\d+/\\d+}', '/1/2'],
  ['path-to-regexp', '/files/(.*)', '/files/{name*}', '/files/a/b'],
  ['path-to-regexp', '/icon-(\\d+).png', '/icon-{name:\\d+}.png', '/icon-7.png'],
  ['path-to-regexp', '/(en|fr)/about', '/{name:en|fr}/about', '/fr/about'],
  ['path-to-regexp', '/([a-z]+)', '/{name:[a-z]+}', '/a'],
  ['Express 5', '/users{/:id}/delete', '/users[/:id]/delete', '/users/delete'],
  ['Express 5', '/:file{.:ext}', '/:file[.:ext]', '/a.b'],
  ['Express 5', '/{*splat}', '/{splat*}', '/a/b'],
  ['URLPattern', '/books{/old}?', '/books[/old]', '/books'],
  ['URLPattern', '/books/{id}?', '/books/{id?}', '/books'],
  ['React Router', '/en?/about', '[/en]/about', '/about'],
  ['React Router', '*', '/{path*}', '/a/b'],
  ['Remix', '/($lang)/about', '/{lang?}/about', '/about'],
  ['Hono', '/post/:date{[0-9]+}/x', '/post/{date:[0-9]+}/x', '/post/1/x'],
  ['Hono', '/:year{\\d{4}}', '/{year:\\d{4}}', '/2026'],
  ['Hono', '/:file{.+\\.png}', '/{file*:.+\\.png}', '/a/b.png'],
  ['Next', '/posts/[id]', '/posts/{id}', '/posts/7'],
  ['Next', '/docs/[...slug]', '/docs/{slug*}', '/docs/a/b'],
  ['Next', '/docs/[[...slug]]', '/docs/{slug*}', '/docs'],
  ['Nuxt', '/users-[group]/x', '/users-{group}/x', '/users-a/x'],
  ['SvelteKit', '/[[lang]]/about', '/{lang?}/about', '/about'],
  ['SvelteKit', '/[id=int].json', '/{id:int}.json', '/7.json'],
  ['TanStack', '/posts/$postId/edit', '/posts/{postId}/edit', '/posts/7/edit'],
  ['TanStack', '/posts/post-{$id}', '/posts/post-{id}', '/posts/post-7'],
  ['TanStack', '/posts/{-$category}', '/posts/{category?}', '/posts'],
  ['TanStack', '/files/$', '/files/{path*}', '/files/a/b'],
  ['Angular', '/**', '/{path*}', '/a/b'],
  ['rou3', '/files/**:rest', '/files/{rest*}', '/files/a/b'],
  ['Mithril', '/edit/:file...', '/edit/{file*}', '/edit/a/b'],
  ['Flask', '/user/<name>', '/user/{name}', '/user/ann'],
  ['Flask', '/post/<int:id>', '/post/{id:int}', '/post/7'],
  ['Flask', '/<path:subpath>', '/{subpath*}', '/a/b'],
  ['Flask', '/<path:path>', '/{path*}', '/a/b'],
  ['Flask', '/<path>', '/{path}', '/a'],
  ['Flask', '/at-<float:x>', '/at-{x:[\\d.]+}', '/at-1.5'],
  ['Django', '/<str:name>/', '/{name}/', '/ann/'],
  ['Django', '/(?P<year>[0-9]{4})', '/{year:[0-9]{4}}', '/2026'],
  ['Bottle', '/<id:int>', '/{id:int}', '/7'],
  ['Nette', '/<id \\d+>', '/{id:\\d+}', '/7'],
  ['Starlette', '/{file:path}', '/{file*}', '/a/b'],
  ['Rails', '/posts/:id(.:format)', '/posts/:id[.:format]', '/posts/7.json'],
  ['Rails', '/posts(/:id)', '/posts[/:id]', '/posts'],
  ['Rails', '/(:locale)/posts', '/{locale?}/posts', '/posts'],
  ['Symfony', '/{page<\\d+>}', '/{page:\\d+}', '/7'],
  ['ASP.NET', '/{id:int?}', '/{id?:int}', '/'],
  ['ASP.NET', '/{id:long}', '/{id:int}', '/7'],
  ['ASP.NET', '/{**slug}', '/{slug*}', '/a/b'],
  ['Go', '/files/{path...}', '/files/{path*}', '/files/a/b'],
  ['API Gateway', '/{proxy+}', '/{proxy*}', '/a/b'],
])("%s's %s is refused, and the advice makes it %s", (_, pattern, ours, path) => {
  const error = errorOf(pattern);
  expect(error).toBeInstanceOf(PatternError);
  const [, theirs, spelling] = /^"(.+)" is another router's syntax\. Write "(.+)", or/.exec(error.message);
  expect(pattern.slice(0, error.index) + spelling + pattern.slice(error.index + theirs.length)).toBe(ours);
  expect(paramsOf(ours, path)).toBeDefined();
});

test.each([
  ['/wild/*/card', /Write "\{name\}" to match one segment/],
  ['/{age:int:min(18)}', /another router's syntax/],
  ['/:id(\\d+', /"\(" is never closed/],
  ['/:id(+)', /not a valid RegExp/],
])('%s is refused with advice', (pattern, message) => {
  expect(errorOf(pattern).message).toMatch(message);
});

test.each([
  ['/wiki/Mercury_(planet)', '/wiki/Mercury_(planet)', {}],
  ['/Products({id:int})/$value', '/Products(7)/$value', { id: 7 }],
  ['/Products(:id)', '/Products(7)', { id: '7' }],
  ['/{title}({year})', '/Up(2009)', { title: 'Up', year: '2009' }],
  ['/odata/$metadata', '/odata/$metadata', {}],
  ['/under/$5/us$', '/under/$5/us$', {}],
  ['/c++/:a+:b', '/c++/1+2', { a: '1', b: '2' }],
  ['/:a{b:int}', '/x1', { a: 'x', b: 1 }],
  ['/a<b', '/a%3Cb', {}],
  ['/post[s]', '/posts', {}],
  ['/\\$id/\\<b>/\\(a|b)/:c\\+/:d\\(e)', '/$id/<b>/(a|b)/1+/2(e)', { c: '1', d: '2' }],
])('%s is ours, and reads %s as %j', (pattern, path, params) => {
  expect(paramsOf(pattern, path)).toStrictEqual(params);
});

test("an app's own constraint can have the name of another router's type", () => {
  expect(paramsOf('/{x:float}', '/1.5', { constraints: { float: { parse: Number } } })).toEqual({ x: 1.5 });
});
