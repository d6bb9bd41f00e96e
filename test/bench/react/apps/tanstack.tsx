import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  RouterProvider,
} from '@tanstack/react-router';
import { FIRST_PATH, Inner, LINKED, load, mount, Outer, Page, SECTIONS } from './workload.js';

function Root() {
  const links = LINKED.map((section) => (
    <Link key={section} to={`/app/${section}/$id`} params={{ id: 'first' }}>
      {section}
    </Link>
  ));
  return (
    <Outer links={links}>
      <Outlet />
    </Outer>
  );
}

export function start() {
  const root = createRootRoute({ component: Root });
  const app = createRoute({
    getParentRoute: () => root,
    path: 'app',
    component: () => (
      <Inner>
        <Outlet />
      </Inner>
    ),
  });
  const pages = SECTIONS.map((section) => {
    const route = createRoute({
      getParentRoute: () => app,
      path: `${section}/$id`,
      loader: ({ params }) => load(section, params.id),
      component: () => <Page text={route.useLoaderData()} />,
    });
    return route;
  });
  const router = createRouter({
    routeTree: root.addChildren([app.addChildren(pages)]),
    history: createMemoryHistory({ initialEntries: [FIRST_PATH] }),
    // The others keep no results, and thousands of kept ones would slow it.
    defaultGcTime: 0,
  });
  return mount(<RouterProvider router={router} />, (to) => router.navigate({ to, resetScroll: false }));
}
