import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { createRouter, redirect, StatusError } from 'myriapod';
import { fetchHandler } from 'myriapod/fetch';
import { readForm } from 'myriapod/forms';
import * as v from 'valibot';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { serve } from '../../support/loopback-server.js';

const router = createRouter({ base: '/api' });
const echoed = [];
router.use(({ response }, next) => {
  response.headers.append('set-cookie', 'seen=1');
  return next();
});
router.get('/hello/{name}', ({ params }) => `<b>${params.name}</b>`);
router.get('/json', ({ query, url }) => ({ query, host: url.host }));
router.get('/bytes', () => new Uint8Array([1, 2]));
router.get('/own', () => new Response('Tea', { status: 418, headers: { 'set-cookie': 'own=1' } }));
router.get('/go', ({ query }) => redirect(query.to, { external: !!query.external }));
router.get('/secret', ({ response }) => {
  response.headers.set('content-type', 'text/html');
  throw new Error('password=hunter2');
});
router.get('/odd', () => ({ secret: 1n }));
router.get('/members', () => Promise.reject(new StatusError(403, 'Members only.')));
router.route(['POST', 'PUT'], '/echo', async ({ method, input, request }) => {
  echoed.push(method);
  const file = input?.photo ?? input;
  return {
    method,
    input: file instanceof Blob ? [file.name, await file.text()] : input,
    size: (await request.blob()).size,
  };
});
router.post('/users', { input: v.object({ user: v.object({ pin: v.number('A number.') }) }) }, ({ response }) => {
  response.status = 201;
  response.headers.set('x-id', '7');
  return { id: 7 };
});
router.delete('/users/{id}', ({ query }) => query.next && redirect(query.next));
router.onError(500, (error) => error.stack);

const handle = fetchHandler(router, { maxBodyBytes: 1000, trustedOrigins: ['https://friend.test'] });
const server = await serve(async (incoming, outgoing) => {
  const { method, headers } = incoming;
  const body = /^(GET|HEAD)$/.test(method) ? undefined : Readable.toWeb(incoming);
  const response = await handle(new Request(server.url + incoming.url, { method, headers, body, duplex: 'half' }));
  outgoing.writeHead(response.status, [...response.headers].flat());
  await pipeline(response.body ?? [], outgoing);
});
afterAll(() => server.close());
afterEach(() => vi.restoreAllMocks());

async function ask(method, path, body, headers = {}) {
  const response = await fetch(`${server.url}/api${path}`, {
    method,
    body,
    headers,
    redirect: 'manual',
    duplex: 'half',
  });
  return { ...Object.fromEntries(response.headers), status: response.status, text: await response.text(), response };
}
const JSON_TYPE = { 'content-type': 'application/json' };
const echo = async (...args) => JSON.parse((await ask('POST', '/echo', ...args)).text);

test('text is plain text, and other values are JSON or bytes', async () => {
  expect(await ask('GET', '/hello/é')).toMatchObject({
    status: 200,
    text: '<b>é</b>',
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
  });
  const text = JSON.stringify({ query: { a: '1' }, host: new URL(server.url).host });
  expect(await ask('GET', '/json?a=1')).toMatchObject({ text, ...JSON_TYPE });
  expect(await ask('GET', '/bytes')).toMatchObject({ text: '\x01\x02', 'content-type': 'application/octet-stream' });
  expect(await ask('DELETE', '/users/1')).toMatchObject({ status: 204, text: '' });
});

test('a route sets the status and headers, or gives its own Response', async () => {
  expect(await ask('POST', '/users', '{"user":{"pin":1}}', JSON_TYPE)).toMatchObject({ status: 201, 'x-id': '7' });
  const { status, text, response } = await ask('GET', '/own');
  expect([status, text, response.headers.getSetCookie()]).toEqual([418, 'Tea', ['own=1', 'seen=1']]);
});

test('a redirect stays on the origin, and after an action it is followed with GET', async () => {
  expect(await ask('GET', '/go?to=/api/json')).toMatchObject({
    status: 302,
    location: '/api/json',
    'set-cookie': 'seen=1',
  });
  expect(await ask('DELETE', '/users/1?next=/')).toMatchObject({ status: 303, location: '/' });
  expect((await ask('GET', '/go?to=//other.test')).status).toBe(400);
  expect((await ask('GET', '/go?to=/.//other.test')).location).toBe(`${server.url}//other.test`);
  expect((await ask('GET', '/go?to=https://other.test/&external=1')).location).toBe('https://other.test/');
});

test('HEAD has the headers of GET and no body', async () => {
  expect(await ask('HEAD', '/hello/é')).toMatchObject({ status: 200, 'content-length': '9' });
  for (const path of ['/api/own', '/nowhere'])
    expect((await handle(new Request(server.url + path, { method: 'HEAD' }))).body).toBe(null);
});

test('an unknown path is 404, a wrong verb is 405, and OPTIONS lists the verbs', async () => {
  expect(await ask('GET', '/nowhere')).toMatchObject({ status: 404, text: 'Not found' });
  expect((await ask('OPTIONS', '/nowhere')).status).toBe(404);
  expect(await ask('POST', '/json')).toMatchObject({ status: 405, allow: 'GET, HEAD, OPTIONS' });
  expect(await ask('OPTIONS', '/echo')).toMatchObject({ status: 204, allow: 'POST, PUT, OPTIONS' });
  expect(await ask('GET', '/members')).toMatchObject({ status: 403, text: 'Members only.' });
});

test('a 500 reveals nothing, whatever the error handler shows', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const path of ['/secret', '/odd'])
    expect(await ask('GET', path)).toMatchObject({
      status: 500,
      text: 'Something went wrong',
      'content-type': 'text/plain; charset=utf-8',
    });
  expect(logged.mock.calls.join()).toContain('BigInt');
});

test('a body is read by its type, and can be read again', async () => {
  const upload = new FormData();
  upload.set('photo', new File(['pixels'], 'a.png'));
  expect((await echo(upload)).input).toEqual(['a.png', 'pixels']);
  expect(await echo(new URLSearchParams('_method=put&a.b=1'))).toEqual({
    method: 'PUT',
    input: { a: { b: '1' } },
    size: 17,
  });
  expect((await echo('\ufeff[1]', { 'content-type': 'Application/ld+json; charset=UTF-8' })).input).toEqual([1]);
  expect((await echo(new Uint8Array([0xe9]), { 'content-type': 'text/plain; charset=ISO-8859-1' })).input).toBe('é');
  expect((await echo(new Blob(['raw']))).input).toEqual([null, 'raw']);
  expect(await echo()).toEqual({ method: 'POST', size: 0 });
});

test('bad input is refused with its cause, and issues do not echo the input', async () => {
  for (const [body, type, cause] of [
    ['{', 'application/json', 'cannot be read as application/json'],
    ['x', 'multipart/form-data; boundary=b', 'cannot be read as multipart/form-data'],
    ['a[5000]=1', 'application/x-www-form-urlencoded', 'over the limit of 999'],
  ])
    expect(await ask('POST', '/echo', body, { 'content-type': type })).toMatchObject({
      status: 400,
      text: expect.stringContaining(cause),
    });
  const { status, text } = await ask('POST', '/users', '{"user":{"pin":"1234"}}', JSON_TYPE);
  expect([status, JSON.parse(text)]).toEqual([
    422,
    { message: 'A number.', issues: [{ message: 'A number.', path: ['user', 'pin'] }] },
  ]);
});

test('a body past the limit is 413, also when it states no length and never ends', async () => {
  expect((await echo('x'.repeat(1000))).size).toBe(1000);
  expect(await ask('POST', '/echo', 'x'.repeat(1001))).toMatchObject({
    status: 413,
    text: 'The body is over the limit of 1000 bytes.',
  });
  const endless = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(1001)) });
  expect((await ask('POST', '/echo', endless)).status).toBe(413);
});

test.each([
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ 'sec-fetch-site': 'same-site', origin: 'https://other.test' }, 403],
  [{ origin: 'https://other.test' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'same-origin', origin: 'https://public-name.test' }, 200],
  [{ 'sec-fetch-site': 'cross-site', origin: 'https://friend.test' }, 200],
  [{ origin: server.url }, 200],
  [{}, 200],
])('a change with the headers %j gets %d', async (headers, status) => {
  echoed.length = 0;
  expect((await ask('PUT', '/echo', 'x', headers)).status).toBe(status);
  expect(echoed).toEqual(status === 200 ? ['PUT'] : []);
  expect((await ask('GET', '/json', undefined, headers)).status).toBe(200);
});

test("routes see the request's host, its signal and the environment", async () => {
  const app = createRouter();
  app.get('//{account}.example.com/', ({ params, signal, env }) => [params.account, signal.aborted, env]);
  const response = await fetchHandler(app)(new Request('https://ada.example.com/'), 'env');
  expect(await response.json()).toEqual(['ada', false, 'env']);
});

test('a wrong option is named', () => {
  expect(() => fetchHandler(router, { trustedOrigins: ['https://a.test/'] })).toThrow(
    '"https://a.test/" is not an origin',
  );
  for (const origin of [
    'a.test',
    'null',
    'https://*.a.test',
    'https://me@a.test',
    'https://a.test?x',
    'https://a:port',
  ])
    expect(() => fetchHandler(router, { trustedOrigins: [origin] })).toThrow('is not an origin');
  expect(() => fetchHandler(router, { maxBodyBytes: '1mb' })).toThrow('maxBodyBytes');
});

const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' };
const coded = (coding) => ({ ...FORM_TYPE, 'content-encoding': coding });

test.each([
  ['gzip', gzipSync('a=1')],
  ['X-GZIP', gzipSync('a=1')],
  ['deflate', deflateSync('a=1')],
  ['identity', Buffer.from('a=1')],
  ['deflate , ,gzip', gzipSync(deflateSync('a=1'))],
])('a body in the coding %j is expanded, and can be read again as it came', async (coding, body) => {
  expect(await echo(body, coded(coding))).toMatchObject({ input: { a: '1' }, size: body.length });
});

test('a compressed body counts by its expanded size', async () => {
  const send = async (size) => (await ask('POST', '/echo', gzipSync('x'.repeat(size)), coded('gzip'))).status;
  expect([await send(1000), await send(1001), await send(500_000)]).toEqual([200, 413, 413]);
});

test('an unknown coding is 415, and a damaged one is 400', async () => {
  for (const coding of ['br', 'constructor', 'gzip, gzip, gzip, gzip'])
    expect(await ask('POST', '/echo', brotliCompressSync('a=1'), coded(coding))).toMatchObject({
      status: 415,
      'accept-encoding': 'gzip, deflate',
      text: expect.stringContaining(coding),
    });
  for (const body of ['a=1', gzipSync('a=1').subarray(0, -4)])
    expect(await ask('POST', '/echo', body, coded('gzip'))).toMatchObject({
      status: 400,
      text: 'The body is not whole gzip data.',
    });
});

const latin1 = (text) => Buffer.from(text, 'latin1');
const multipart = (value) =>
  Buffer.concat([latin1('--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n'), value, latin1('\r\n--B--\r\n')]);

test.each([
  ['application/json; charset=iso-8859-1', Buffer.from('"é"'), 'é'],
  ['application/json; charset=unknown', Buffer.from('"é"'), 'é'],
  ['application/json; charset=iso-8859-1', latin1('"é"'), 'é'],
  ['text/plain; note="a;charset=utf-16"; CHARSET="Windows-1252"', latin1('\x80'), '€'],
  ['text/plain; no-charset=utf-16', Buffer.from('é'), 'é'],
  ['text/plain; charset=utf-16', latin1('\xfe\xff\0\xe9'), 'é'],
  ['application/x-www-form-urlencoded; charset=iso-8859-1', 'a=%E9', { a: 'é' }],
  ['application/x-www-form-urlencoded', 'a=%93%FA&_charset_=Shift_JIS', { a: '日', _charset_: 'Shift_JIS' }],
  ['multipart/form-data; boundary=B', multipart(Buffer.from('é\ufffd')), { a: 'é\ufffd' }],
])('a body of the type %s is read in its real charset', async (type, body, input) => {
  expect((await echo(body, { 'content-type': type })).input).toEqual(input);
});

test.each([
  ['text/plain; charset=klingon', 'a', 415, 'The charset "klingon" cannot be read'],
  ['text/plain', latin1('é'), 400, 'not text in UTF-8'],
  ['application/json', latin1('"é"'), 400, 'not text in UTF-8'],
  ['application/x-www-form-urlencoded', 'a=%E9', 400, 'not text in UTF-8'],
  ['multipart/form-data; boundary=B', multipart(latin1('é')), 400, 'not text in UTF-8'],
])('a body of the type %s is refused, and never garbled', async (type, body, status, cause) => {
  const answer = await ask('POST', '/echo', body, { 'content-type': type });
  expect(answer).toMatchObject({ status, text: expect.stringContaining(cause) });
});

test('a URL-encoded form is split as URLSearchParams splits it', async () => {
  const piece = fc.constantFrom(
    'a',
    'b',
    '=',
    '&',
    '+',
    '%',
    '%2',
    '%26',
    '%3d',
    '%2B',
    '%C3%A9',
    '%EF%BB%BF',
    ';',
    '\n',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const body = pieces.join(' ');
      const request = new Request('https://app.test/api/echo', { method: 'POST', body, headers: FORM_TYPE });
      expect((await (await handle(request)).json()).input).toEqual(readForm(new URLSearchParams(body)));
    }),
  );
});

test.each([
  ['vary', 'Origin, cookie', 'Cookie', 'Cookie, Origin'],
  ['cache-control', 'private="a, b", max-age=0', 'max-age=60', 'max-age=60, private="a, b"'],
  ['link', '</a,b>; rel=next', '</c>; rel=next', '</c>; rel=next, </a,b>; rel=next'],
  ['www-authenticate', 'Basic realm="a"', 'Bearer realm="a"', 'Bearer realm="a", Basic realm="a"'],
  ['content-type', 'text/html', 'text/csv', 'text/csv'],
  ['access-control-allow-origin', '*', 'https://a.test', 'https://a.test'],
])('%s from middleware and from a Response is merged if it is a list', async (name, shared, own, merged) => {
  const app = createRouter();
  app.use(({ response }, next) => {
    response.headers.set(name, shared);
    return next();
  });
  app.get('/', () => new Response('', { headers: { [name]: own } }));
  expect((await fetchHandler(app)(new Request('https://app.test/'))).headers.get(name)).toBe(merged);
});

test('a fetched response is passed on without the coding that fetch has undone', async () => {
  const body = gzipSync('Hello');
  const upstream = await serve((_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip', 'content-length': body.length }).end(body),
  );
  const routes = [
    router.get('/relayed', () => fetch(upstream.url)),
    router.get('/packed', () => new Response(body, { headers: { 'content-encoding': 'gzip' } })),
  ];
  for (const route of routes) expect(await (await fetch(server.url + route.url())).text()).toBe('Hello');
  await upstream.close();
});

test.each([
  ['https://a.example:443', 'https://a.example'],
  ['HTTP://Bücher.example:80', 'http://xn--bcher-kva.example'],
  ['capacitor://localhost', 'capacitor://localhost'],
])('the trusted origin %s matches %s, and no other port', async (written, sent) => {
  const trusting = fetchHandler(router, { trustedOrigins: [written] });
  const statusFrom = async (origin) =>
    (await trusting(new Request('https://app.test/api/echo', { method: 'POST', headers: { origin } }))).status;
  expect([await statusFrom(sent), await statusFrom(`${sent}:8`), await statusFrom('null')]).toEqual([200, 403, 403]);
});
