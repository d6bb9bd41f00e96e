import { createMemoryRouter, NavLink, Outlet, useLoaderData } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { FIRST_PATH, Inner, LINKED, load, mount, Outer, Page, SECTIONS } from './workload.js';

function Root() {
  // `NavLink` is the link that sets `aria-current`, as those of the other two do.
  const links = LINKED.map((section) => (
    <NavLink key={section} to={`/app/${section}/first`}>
      {section}
    </NavLink>
  ));
  return (
    <Outer links={links}>
      <Outlet />
    </Outer>
  );
}

export function start(navigateOptions) {
  const pages = SECTIONS.map((section) => ({
    path: `${section}/:id`,
    loader: ({ params }) => load(section, params.id),
    Component: () => <Page text={useLoaderData()} />,
  }));
  const inner = (
    <Inner>
      <Outlet />
    </Inner>
  );
  const routes = [{ Component: Root, children: [{ path: 'app', element: inner, children: pages }] }];
  const router = createMemoryRouter(routes, { initialEntries: [FIRST_PATH] });
  return mount(<RouterProvider router={router} />, (to) => router.navigate(to, navigateOptions));
}
