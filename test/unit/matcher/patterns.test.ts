import { buildPath, createMatcher, PatternError } from 'myriapod/matcher';
import { describe, expect, test } from 'vitest';

function paramsOf(pattern, path, options) {
  const matcher = createMatcher(options);
  matcher.add('GET', pattern, 'found');
  return matcher.match('GET', path)?.params;
}

const NETTE = '[/{lang:[a-z]{2}}[-{region}]]/{name}[/page-{page:int=1}]';
const UUID = '123e4567-E89B-12d3-a456-426614174000';

test.each([
  ['/', '/', {}],
  ['/', '/a', undefined],
  ['/users/{id}', '/users/7', { id: '7' }],
  ['/users/:id', '/users/7/', { id: '7' }],
  ['/users/{id}', '/users/', undefined],
  ['/users/{id}', '/users/7//', undefined],
  ['/users/{id}/edit', '/users//edit', undefined],
  ['/users/{name?}', '/users', {}],
  ['/users/:name?', '/users/ann', { name: 'ann' }],
  ['/users/{id?:int}', '/users/x', undefined],
  ['/{lang?}/about', '/about', {}],
  ['/{lang?}', '/', {}],
  ['/file-{n?}', '/file-', {}],
  ['/docs/{path*}', '/docs', { path: '' }],
  ['/docs/*path', '/docs/a/b%20c/', { path: 'a/b c' }],
  ['/docs/*', '/docs/a//b', { '*': 'a//b' }],
  ['/docs/{path*:.+\\.md}', '/docs/a/b.txt', undefined],
  ['/posts/{id:int}', '/posts/007', { id: 7 }],
  ['/posts/{id:int}', '/posts/0', { id: 0 }],
  ['/posts/{id:int}', '/posts/9007199254740991', { id: 9007199254740991 }],
  ['/posts/{id:int}', '/posts/9007199254740992', undefined],
  ['/posts/{id:int}', '/posts/-1', undefined],
  ['/posts/{id:int}', '/posts/1e3', undefined],
  ['/posts/{id:int}', '/posts/1%0A', undefined],
  ['/{a:alpha}', '/Z%C3%BCrich', { a: 'Zürich' }],
  ['/{a:alpha}', '/हिन्दी', { a: 'हिन्दी' }],
  ['/{a:alpha}', '/a1', undefined],
  ['/{a:alnum}', '/é1', { a: 'é1' }],
  ['/{a:slug}', '/crème-2', { a: 'crème-2' }],
  ['/{a:slug}', '/-a', undefined],
  ['/{a:slug}', '/a--b', undefined],
  ['/{a:slug}', '/a-', undefined],
  ['/{a:uuid}', `/${UUID}`, { a: UUID }],
  ['/{a:uuid}', `/${UUID}0`, undefined],
  ['/{lang:[a-z]{2}}', '/en', { lang: 'en' }],
  ['/{lang:[a-z]{2}}', '/eng', undefined],
  ['/{tab:info|posts}', '/infos', undefined],
  ['/{a:(?=x)[\\w\\-}=]+}', '/x-}=', { a: 'x-}=' }],
  ['/{a:\\p{Script=Greek}+}', '/αβ', { a: 'αβ' }],
  ['/{a:\\d+\\-\\d+}', '/1-2', { a: '1-2' }],
  ['/{a:[^/]+}', '/1%2F2', undefined],
  ['/{constructor}/{b:toString}', '/x/toString', { constructor: 'x', b: 'toString' }],
  ['/{from}-{to}', '/a-b-c', { from: 'a-b', to: 'c' }],
  ['/{from:int}-{to}', '/1-2-3', { from: 1, to: '2-3' }],
  ['/{a:slug}-{id:int}', '/my-post-7', { a: 'my-post', id: 7 }],
  ['/{a:uuid}-{b}', `/${UUID}-x-y`, { a: UUID, b: 'x-y' }],
  ['/{a}{b}', '/x🐯', { a: 'x', b: '🐯' }],
  ['/{a}-{b}', '/1%2F2-%2525', { a: '1/2', b: '%25' }],
  ['/{a}-{b}', '/100%-caf%C3%A9', { a: '100%', b: 'café' }],
  ['/hello_{nick}', '/HELLO_Ann', { nick: 'Ann' }],
  ['/{page}.html', '/a.b.html', { page: 'a.b' }],
  ['/{page}.html', '/.html', undefined],
  ['/{page}.html', '/aXhtml', undefined],
  ['/é-{x}', '/E%CC%81-e%CC%81', { x: 'e\u0301' }],
  ['/{name}[.{ext}]', '/a.b', { name: 'a', ext: 'b' }],
  [NETTE, '/home', { name: 'home', page: 1 }],
  [NETTE, '/en/home', { lang: 'en', name: 'home', page: 1 }],
  [NETTE, '/en-GB/home/page-3', { lang: 'en', region: 'GB', name: 'home', page: 3 }],
  [NETTE, '/home/page-2', { name: 'home', page: 2 }],
  ['/list/{page:int=1}', '/list', { page: 1 }],
  ['//{account}.example.com/users/{id}', 'https://Acme.example.com:8080/users/7?x', { account: 'acme', id: '7' }],
  ['//{account}.example.com/users/{id}', '//acme.example.com/users/7', { account: 'acme', id: '7' }],
  ['//{account}.example.com/', '//a.b.example.com', undefined],
  ['//{account}.example.com/users', '/users', undefined],
  ['//[www.]example.com', '//example.com/', {}],
  ['/\\{a\\}/\\[b\\]/\\:c/\\*', '/%7Ba%7D/[b]/:c/*', {}],
  ['/12:30', '/12:30', {}],
  ['/à-propos', '/%C3%A0-propos', {}],
  ['/à-propos', '/A\u0300-PROPOS', {}],
  ['/caf%C3%A9', '/café', {}],
  ['/a%2Fb', '/a/b', undefined],
  ['/{scope}%2F{name}', '/a%2fb', { scope: 'a', name: 'b' }],
  ['/%2541', '/%41', undefined],
  ['/{a}', '/a+b', { a: 'a+b' }],
  ['/{a}', '/%E0%A4%A', { a: '%E0%A4%A' }],
  ['/{a}', '/%2541', { a: '%41' }],
  ['/{a}', '/x?y=/z#w', { a: 'x' }],
  ['/{a}', 'xy', undefined],
])('%s reads %s as %j', (pattern, path, params) => {
  expect(paramsOf(pattern, path)).toStrictEqual(params);
});

test('caseSensitive applies to whole and shared segments', () => {
  const options = { caseSensitive: true };
  expect(paramsOf('/About/v{n}', '/About/v1', options)).toEqual({ n: '1' });
  expect(paramsOf('/About/v{n}', '/about/v1', options)).toBeUndefined();
  expect(paramsOf('/About/v{n}', '/About/V1', options)).toBeUndefined();
});

test('a named constraint converts both ways', () => {
  const list = { parse: (text) => text.split(','), format: (items) => items.join(',') };
  const options = { constraints: { list, even: (text) => text % 2 === 0, hex: /[a-f]+/gi } };
  expect(paramsOf('/{a:list}/{b:even}/{c:hex}', '/x,y/4/Fe', options)).toEqual({ a: ['x', 'y'], b: '4', c: 'Fe' });
  expect(paramsOf('/{b:even}', '/3', options)).toBeUndefined();
  expect(buildPath('/{a:list}', { a: ['x', 'y'] }, options)).toBe('/x%2Cy');
});

describe('ranking', () => {
  test('the most specific route wins, whatever the order of adding', () => {
    const patterns = ['/a/bc', '/a/b{x}', '/a/{x:alpha}', '/a/{x}', '/a/{x*:b.}', '/a/{x*}', '/{x}/bc', '/*'];
    for (let first = 0; first < patterns.length; first++) {
      const matcher = createMatcher();
      for (const pattern of patterns.slice(first).reverse()) matcher.add('GET', pattern, pattern);
      expect(matcher.match('GET', '/a/bc').value).toBe(patterns[first]);
    }
  });

  test('a later segment decides between equal kinds, and then the order of adding', () => {
    const matcher = createMatcher();
    for (const pattern of ['/{a:int}/{b}', '/{a:alnum}/edit', '/{a:\\d}/{b}']) matcher.add('GET', pattern, pattern);
    expect(matcher.match('GET', '/1/edit').value).toBe('/{a:alnum}/edit');
    expect(matcher.match('GET', '/1/x').value).toBe('/{a:int}/{b}');
  });

  test('a route wins over one that has to leave out an optional part', () => {
    const matcher = createMatcher();
    for (const pattern of ['/users/{name?}', '/users']) matcher.add('GET', pattern, pattern);
    expect(matcher.match('GET', '/users').value).toBe('/users');
  });

  test('a branch without the verb gives way, and a removed route no longer matches', () => {
    const matcher = createMatcher();
    matcher.add('POST', '/users/new', 'create');
    const remove = matcher.add('*', '/users/{id}', 'show');
    expect(matcher.match('GET', '/users/new').value).toBe('show');
    remove();
    expect(matcher.match('GET', '/users/new')).toBeUndefined();
  });
});

test.each([
  ['/docs/{path*}/edit', 6, /last segment/],
  ['/a/{id:int', 3, /never closed/],
  ['/a[/b', 2, /never closed/],
  ['/a]', 2, /Unexpected "]"/],
  ['/a}', 2, /Unexpected/],
  ['/a?b=1', 2, /Unexpected "\?"/],
  ['/a\\', 2, /Unexpected/],
  ['/a[]', 3, /Unexpected/],
  ['/{}', 1, /name/],
  ['/{a-b}', 1, /name/],
  ['/{a}/:a', 5, /"a" is taken/],
  ['/{__proto__}', 1, /taken/],
  ['/{a:(}', 1, /RegExp/],
  ['/{a:a)(b}', 1, /RegExp/],
  ['/{a:}', 1, /RegExp/],
  ['/{a:int=x}', 1, /breaks a constraint/],
  ['/a*', 2, /last segment/],
  ['users', 0, /start with/],
])('%s is refused with a caret at %i', (pattern, index, message) => {
  const add = () => createMatcher().add('GET', pattern, 0);
  expect(add).toThrow(PatternError);
  expect(add).toThrow(message);
  expect(add).toThrow(`\n  ${pattern}\n  ${' '.repeat(index)}^`);
});

describe('hostile sizes', () => {
  test('a URL over 16,384 characters is refused', () => {
    expect(paramsOf('/{a}', `/${'a'.repeat(16_383)}`).a).toHaveLength(16_383);
    expect(() => paramsOf('/{a}', `/${'a'.repeat(16_384)}`)).toThrow(/too long: over 16384 characters/);
  });

  // Counted, not timed: each step of a search runs one RegExp.
  test.each([
    ['/{a}-{b}-{c}.x', '-'],
    ['/{a:slug}-{b:slug}-{c:int}', 'a-'],
    ['/{a}{b:alpha}{c:alnum}{d:int}!', 'a1'],
    ['/{a}-{b:uuid}-{c}', '1-'],
    ['/{a:[a-z-]+}-{b:[a-z-]+}-{c:int}', 'a-'],
  ])('the work for %s grows linearly', (pattern, unit) => {
    const { exec } = RegExp.prototype;
    function steps(length) {
      let count = 0;
      RegExp.prototype.exec = function (text) {
        count++;
        return exec.call(this, text);
      };
      try {
        paramsOf(pattern, `/${unit.repeat(length)}`);
      } finally {
        RegExp.prototype.exec = exec;
      }
      return count;
    }
    expect(steps(4000) / steps(1000)).toBeLessThan(4.2);
  });

  test('a pattern can have sixty optional parts', () => {
    const parts = Array.from({ length: 60 }, (_, index) => `[/k${index}/{v${index}:int}]`);
    const pattern = `/shop${parts.join('')}/{rest*}`;
    expect(paramsOf(pattern, '/shop/k3/1/k59/2/a/b')).toEqual({ v3: 1, v59: 2, rest: 'a/b' });
    expect(paramsOf(pattern, '/shop')).toEqual({ rest: '' });
    expect(buildPath(pattern, { v3: 1, v59: 2 })).toBe('/shop/k3/1/k59/2');
    expect(paramsOf(`/${'[a]'.repeat(60)}b`, `/${'a'.repeat(40)}`)).toBeUndefined();
  });
});

describe('buildPath', () => {
  test.each([
    ['/posts/{id:int}', { id: 0 }, '/posts/0'],
    ['/{a}', { a: '100%' }, '/100%25'],
    ['/{a}', { a: '1/2?#' }, '/1%2F2%3F%23'],
    ['/users/{name?}', {}, '/users'],
    ['/users/{name?}', { name: null }, '/users'],
    ['/{name?}', {}, '/'],
    ['/docs/{path*}', { path: 'a/b c' }, '/docs/a/b%20c'],
    ['/docs/{path*}', { path: '' }, '/docs'],
    ['/{path*}', { path: '/other.test/' }, '/%2Fother.test%2F'],
    ['/@{user}/à', { user: 'x' }, '/@x/%C3%A0'],
    ['/about/', {}, '/about/'],
    ['/about[.html]', {}, '/about'],
    [NETTE, { name: 'home', page: 1 }, '/home'],
    [NETTE, { lang: 'en', region: 'GB', name: 'home', page: 2 }, '/en-GB/home/page-2'],
    ['[/{a=1}][/{b=2}]', { b: '5' }, '/1/5'],
    ['//{account}.example.com/u', { account: 'acme' }, '//acme.example.com/u'],
  ])('fills %s with %j', (pattern, values, path) => {
    expect(buildPath(pattern, values)).toBe(path);
  });

  test.each([
    ['/{a}', {}, /"a" is missing/],
    ['/{toString}', {}, /"toString" is missing/],
    ['/{a}', { a: '' }, /"a"/],
    ['/{a}/x', { a: '' }, /"a"/],
    ['/{a}', { a: '.' }, /"a"/],
    ['/x/{a}', { a: '..' }, /"a"/],
    ['/x/{a*}', { a: 'b/../c' }, /"a"/],
    ['/{a:int}', { a: 1.5 }, /breaks a constraint/],
    ['/{a}-{b}', { a: 'x', b: 'y-z' }, /would not match back/],
    [NETTE, { region: 'GB', name: 'home' }, /"lang" is missing/],
    ['//{a}.example.com', { a: 'other.test/' }, /"a"/],
  ])('refuses %s with %j', (pattern, values, message) => {
    expect(() => buildPath(pattern, values)).toThrow(message);
  });
});
