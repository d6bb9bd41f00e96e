// One app for both libraries. `ui` is an adapter: react.js or vue.js. A component is a function of its props that gives
// its render function, as in Vue, and reads state through functions.
import { createRouter, layout, layoutData, memoryHistory, modal, path, redirect, withQuery } from 'myriapod';
import { forms, submit } from 'myriapod/forms';
import * as v from 'valibot';

const feed = path('/feed[/{tab}]', {
  query: v.object({ q: v.optional(v.string(), ''), page: v.optional(v.pipe(v.string(), v.transform(Number)), '1') }),
});
const photo = path('/photo/{id:int}');

/** `hold(name)` in a test makes the app wait at `gate(name)` until `release(name)`. */
const gates = new Map();
const gate = (name) => gates.get(name)?.promise;
window.hold = (name) => void gates.set(name, Promise.withResolvers());
window.release = (name) => {
  gates.get(name).resolve();
  gates.delete(name);
};
for (const name of new URLSearchParams(location.search).getAll('hold')) hold(name);

export function start(ui) {
  const { h, component, state, read, Link, Outlet, RouterView, useRoute, usePending, useRouter, useSubmissions } = ui;
  const router = createRouter({ pendingDelay: 50 });
  const tall = () => h('div', { style: { height: '3000px' } });
  const loads = { shell: 0, feed: 0 };
  let likes = 0;
  Object.assign(window, { router, loads, like: () => submit(router, '/like') });
  forms(router, { confirm: () => !++window.asked });
  window.asked = 0;

  const Counter = component(({ name }) => {
    const [count, setCount] = state(0);
    return () => h('button', { type: 'button', onClick: () => setCount(count() + 1) }, `${name} ${count()}`);
  });
  const Throws = component(({ name }) => {
    const [isArmed, arm] = state(window.broken === name);
    return () => {
      if (isArmed()) throw new Error(`${name} broke`);
      return h('button', { onClick: () => arm(true) }, `Break ${name}`);
    };
  });
  const Shell = component(() => {
    const [hasOutlet, setOutlet] = state(true);
    const pending = usePending();
    const submissions = useSubmissions();
    window.setOutlet = setOutlet;
    return () =>
      h(
        'div',
        null,
        h(
          'header',
          { style: { position: 'fixed', right: 0 } },
          h('h1', null, 'Site'),
          h(Link, { to: feed, id: 'feed' }, 'Feed'),
          h(Link, { to: '/about' }, 'About'),
          h(Link, { to: photo, params: { id: 1 } }, 'Photo'),
          h(Counter, { name: 'Shell' }),
          h('output', null, `${read(pending)?.pathname ?? 'idle'} ${read(submissions).length}`),
        ),
        h('main', null, hasOutlet() && ui.provide('inner', ui.suspense(h(Outlet)))),
      );
  });
  const Feed = component((props) => {
    const route = useRoute(feed);
    const own = useRouter();
    const theme = ui.inject();
    const search = ({ target }) => own.navigate(withQuery(own, { q: target.value }));
    return () =>
      h(
        'section',
        null,
        h('h1', null, 'Feed'),
        h(
          'p',
          { id: 'facts' },
          `${theme} ${props.user} ${read(route).params.tab} ${read(route).query.q} ${read(route).query.page + 1} ${props.likes}`,
        ),
        h('input', { 'aria-label': 'Search', onInput: search }),
        h(Counter, { name: 'Page' }),
        h('form', { method: 'post', action: '/like', 'data-background': '' }, h('button', null, 'Like')),
        h(
          'form',
          { method: 'post', action: '/note', 'data-guard': '', 'data-background': '' },
          h('input', { name: 'text', 'aria-label': 'Note' }),
        ),
        tall(),
      );
  });

  const loadShell = async () => ++loads.shell && { user: (await gate('shell')) ?? 'ada' };
  layout(router, { load: loadShell }, () => h(Shell));
  const loadFeed = async () => ++loads.feed && ((await gate('feed')) ?? likes);
  const renderFeed = (context) => h(Feed, { likes: context.data, user: layoutData(context, loadShell).user });
  router.get(feed, { load: loadFeed, pending: () => h('p', null, 'Skeleton') }, renderFeed);
  router.post('/answer', () => h(Feed, { likes: 'answered' }));
  router.post('/bounce', () => redirect('/feed'));
  router.post('/like', async () => {
    await gate('like');
    likes++;
  });
  router.post('/note', { input: v.object({ text: v.pipe(v.string(), v.minLength(3, 'Too short')) }) }, ({ input }) =>
    input.text === 'fail' ? Promise.reject(new Error('secret')) : input.text === 'leave' && redirect('/about'),
  );
  router.get('/about', { title: 'About us' }, () =>
    h('div', null, h('h1', null, 'About'), h(Counter, { name: 'Page' })),
  );
  router.get('/contact', () => h('div', null, h('h1', null, 'Contact'), h(Counter, { name: 'Page' })));
  router.get('/own-title', () => h('div', null, h('title', null, 'Its own'), h('h1', null, 'Titled')));
  const Late = ui.lazy(async () => {
    await gate('late');
    return () =>
      h('div', null, h('h1', null, 'Late'), h('a', { href: '/late' }, 'Self'), tall(), h('p', { id: 'end' }, 'End'));
  });
  router.get('/late', () => h(Late));
  const Photo = component((props) => {
    const route = useRoute(photo);
    const theme = ui.inject();
    return () =>
      h(
        'div',
        null,
        h('h2', null, `Photo ${read(route).params.id} ${theme} ${props.likes}`),
        h(Link, { to: photo, params: { id: 2 } }, 'Next'),
      );
  });
  router.get(photo, { modal, load: () => likes }, ({ data }) => h(Photo, { likes: data }));
  router.group('/fragile', (group) => {
    layout(group, () => h('div', null, h(Throws, { name: 'layout' }), h(Outlet)));
    group.get('/slow', { load: () => gate('feed'), pending: () => 'Skeleton' }, () => 'Slow');
    group.get('/', () => h(Throws, { name: 'page' }));
    group.onError((error) =>
      window.isHandlerBroken ? h(Throws, { name: window.broken }) : `Nearest: ${error.message}`,
    );
  });
  router.onError((error) => `Outermost: ${error.message}`);

  const widget = createRouter({
    history: memoryHistory('/feed'),
    links: false,
    scroll: false,
    focus: false,
    announce: false,
  });
  widget.get('/{page}', ({ params }) =>
    h(Link, { to: params.page === 'feed' ? '/about' : '/about#' }, `Widget at ${params.page}`),
  );
  router.get('/widget', () => h(RouterView, { router: widget }));

  window.unmount = ui.mount(() => ui.provide('outer', h(RouterView, { router })));
}
