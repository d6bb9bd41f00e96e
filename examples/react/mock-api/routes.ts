// A stand-in for your back end. Its "session" is a name in a cookie, so it is no model for real sign-in.
import { createRouter, StatusError } from 'myriapod';
import { type FetchContext, fetchHandler } from 'myriapod/fetch';
import { formError } from 'myriapod/forms';
import { type Article, credentialsSchema, draftSchema, type Person } from '../src/model.js';
import { articles, people, type StoredArticle } from './data.js';

const PASSWORD = 'millipede';

const router = createRouter();
const api = router
  .use<FetchContext>((_context, next) => next())
  .use(({ request }, next) => {
    const handle = /\bunderstory=(\w+)/.exec(request.headers.get('cookie') ?? '')?.[1];
    return next({ user: people.find((person) => person.handle === handle) });
  });

function fail(status: number, message: string): never {
  throw new StatusError(status, message);
}

const findArticle = (slug: string): StoredArticle =>
  articles.find((article) => article.slug === slug) ?? fail(404, 'There is no such article.');

function present({ fans, ...article }: StoredArticle, user: Person | undefined): Article {
  return { ...article, favourites: fans.size, isFavourite: user !== undefined && fans.has(user) };
}

api.get('/session', ({ user }) => ({ user }));
api.post('/session', { input: credentialsSchema }, ({ input, response }) => {
  const user = people.find(({ handle }) => handle === input.handle.toLowerCase());
  if (!user) throw formError({ handle: 'Nobody here has that name.' });
  if (input.password !== PASSWORD) throw formError({ password: 'That is not the password.' });
  response.headers.set('set-cookie', `understory=${user.handle}; Path=/; HttpOnly`);
});
api.delete('/session', ({ response }) => response.headers.set('set-cookie', 'understory=; Path=/; Max-Age=0'));

api.get('/articles', ({ url, user }) => {
  const words = url.searchParams.get('q')?.trim().toLowerCase() ?? '';
  const found = articles.filter(({ title, body }) => `${title} ${body}`.toLowerCase().includes(words));
  return found.map((article) => present(article, user));
});
api.get('/articles/{slug}', ({ params, user }) => present(findArticle(params.slug), user));
api.get('/people/{handle}', ({ params }) => {
  const person = people.find(({ handle }) => handle === params.handle) ?? fail(404, 'There is no such person.');
  const written = articles.filter(({ author }) => author === person);
  return { ...person, articles: written.map(({ slug, title }) => ({ slug, title })) };
});

api.group('/articles', (group) => {
  const members = group.use(({ user }, next) => next({ member: user ?? fail(401, 'Sign in first.') }));

  members.post('/', { input: draftSchema }, ({ input, member }) => {
    const words = input.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    const slug = [...words, articles.length + 1].join('-');
    articles.unshift({ ...input, slug, author: member, fans: new Set() });
    return present(findArticle(slug), member);
  });
  members.put('/{slug}', { input: draftSchema }, ({ params, input, member }) => {
    const article = findArticle(params.slug);
    if (article.author !== member) fail(403, 'Only its author can edit an article.');
    return present(Object.assign(article, input), member);
  });
  members.put('/{slug}/favourite', ({ params, member }) => {
    findArticle(params.slug).fans.add(member);
  });
  members.delete('/{slug}/favourite', ({ params, member }) => {
    findArticle(params.slug).fans.delete(member);
  });
});

export const answer = fetchHandler(router);
