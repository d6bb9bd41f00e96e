import { createRouter, layout, memoryHistory, path } from 'myriapod';
import { Link, Outlet, RouterView } from 'myriapod/react';
import { FIRST_PATH, Inner, LINKED, load, mount, Outer, Page, SECTIONS } from './workload.js';

const paths = Object.fromEntries(SECTIONS.map((section) => [section, path(`/app/${section}/{id}`)]));

function Root() {
  const links = LINKED.map((section) => (
    <Link key={section} to={paths[section]} params={{ id: 'first' }}>
      {section}
    </Link>
  ));
  return (
    <Outer links={links}>
      <Outlet />
    </Outer>
  );
}

export function start(options) {
  const router = createRouter({ history: memoryHistory(FIRST_PATH), ...options });
  layout(router, () => <Root />);
  router.group('/app', (app) => {
    layout(app, () => (
      <Inner>
        <Outlet />
      </Inner>
    ));
    for (const section of SECTIONS)
      app.get(paths[section], { load: ({ params }) => load(section, params.id) }, ({ data }) => <Page text={data} />);
  });
  return mount(<RouterView router={router} />, (href) => router.navigate(href));
}
