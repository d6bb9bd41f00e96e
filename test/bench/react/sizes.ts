import { bundle, gzippedSize, REACT_APP } from '../../support/bundle.js';

/** For the peers, the nearest that they have to those imports. TanStack Router has no forms. */
const IMPORTS = {
  Myriapod: REACT_APP,
  'TanStack Router': `export { createRouter, createRootRoute, createRoute, lazyRouteComponent, RouterProvider, Outlet, Link,
    useRouter, useRouterState } from "@tanstack/react-router"`,
  'React Router': `export { createBrowserRouter, Outlet, NavLink, Form, useLoaderData, useLocation, useNavigate, useNavigation,
    useFetcher, useFetchers } from "react-router"; export { RouterProvider } from "react-router/dom"`,
};

export async function compareSizes() {
  console.log("A React app's imports, minified and gzipped, without React (target: 21,000 bytes)");
  for (const [name, source] of Object.entries(IMPORTS)) {
    const size = gzippedSize(await bundle(source, ['react', 'react-dom']));
    console.log(`  ${name.padEnd(18)} ${size.toLocaleString('en').padStart(7)} bytes`);
  }
}
