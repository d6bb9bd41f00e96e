import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { interleave } from '../measure.js';

const FOLDER = 'test-results/type-checking';
const ROUNDS = 3;

const ROUTES = Array.from({ length: 1000 }, (_, index) => index);
const eachRoute = (write) => ROUTES.map(write).join('\n');

// Each route has a parameter, a loader, and a page that reads its data and links to the next route.
// The last lines show that the types are in force. React Router's code-based routes have none to check.
const APPS = {
  Myriapod: `
    import { createRouter, path } from 'myriapod';
    import { Link } from 'myriapod/react';
    const router = createRouter();
    ${eachRoute((n) => `const path${n} = path('/section${n}/{id}');`)}
    ${eachRoute(
      (n) => `router.get(path${n}, { load: async ({ params }) => ({ title${n}: params.id }) }, ({ data }) => (
        <Link to={path${(n + 1) % ROUTES.length}} params={{ id: '1' }}>{data.title${n}}</Link>
      ));`,
    )}
    // @ts-expect-error
    <Link to={path0} params={{ slug: '1' }} />;
    // @ts-expect-error
    router.get(path0, { load: async () => ({ title0: '' }) }, ({ data }) => data.title1);`,

  // The children are an object, which TanStack's guide advises for large trees.
  'TanStack Router': `
    import { createRootRoute, createRoute, createRouter, Link } from '@tanstack/react-router';
    const root = createRootRoute();
    ${eachRoute(
      (n) => `const route${n} = createRoute({
        getParentRoute: () => root,
        path: '/section${n}/$id',
        loader: async ({ params }) => ({ title${n}: params.id }),
        component: Page${n},
      });
      function Page${n}() {
        const data = route${n}.useLoaderData();
        return <Link to="/section${(n + 1) % ROUTES.length}/$id" params={{ id: '1' }}>{data.title${n}}</Link>;
      }`,
    )}
    const router = createRouter({ routeTree: root.addChildren({ ${eachRoute((n) => `route${n},`)} }) });
    declare module '@tanstack/react-router' {
      interface Register { router: typeof router }
    }
    // @ts-expect-error
    <Link to="/section0/$id" params={{ slug: '1' }} />;
    // @ts-expect-error
    route0.useLoaderData().title1;`,
};

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'preserve',
  target: 'es2022',
  jsx: 'react-jsx',
};

function writeProject(name, source) {
  const project = `${FOLDER}/${name}`;
  mkdirSync(project, { recursive: true });
  writeFileSync(`${project}/app.tsx`, source);
  writeFileSync(`${project}/tsconfig.json`, JSON.stringify({ compilerOptions: { ...OPTIONS, types: [] } }));
  return project;
}

function secondsToCheck(project) {
  const start = performance.now();
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', project], { stdio: 'inherit' });
  return (performance.now() - start) / 1000;
}

export async function compareTypeChecking() {
  const contenders = {};
  for (const [name, source] of Object.entries(APPS)) {
    const project = writeProject(name, source);
    contenders[name] = () => secondsToCheck(project);
  }
  const times = await interleave(contenders, ROUNDS);
  console.log('Type-checking 1,000 routes, each with a loader and a link (target: the peer at 1 or above)');
  for (const [name, time] of Object.entries(times))
    console.log(`  ${name.padEnd(18)} ${time.toFixed(2).padStart(6)} s  ${(time / times.Myriapod).toFixed(2)}`);
  rmSync(FOLDER, { recursive: true });
}
