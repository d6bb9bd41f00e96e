import { createRouter } from 'myriapod';
import { createCommands } from 'myriapod/commands';
import { explain } from 'myriapod/explain';
import { fetchHandler } from 'myriapod/fetch';
import { buildPath } from 'myriapod/matcher';
import { addRoutes } from 'myriapod/routes';
import { createSimulation, verifyReplay } from 'myriapod/simulation';

const router = createRouter();
addRoutes(router, [{ path: '/posts/{id:int}', handler: 'post' }], { post: () => 'A post' });
const path = buildPath('/posts/{id:int}', { id: 7 });
const response = await fetchHandler(router)(new Request(`http://localhost${path}`));

const commands = createCommands();
commands.add('add {a:int} {b:int}', ({ params }) => params.a + params.b);

const simulation = await createSimulation({ mode: 'classic', seed: 7 });
simulation.step();
const { tick } = await verifyReplay(simulation.replay());

console.log(await response.text(), explain(router, path).params, await commands.run('add 1 2'), tick);
