import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const SUITES = ['router', 'react', 'lightbox', 'game'];

const { values, positionals } = parseArgs({ allowPositionals: true, options: { routes: { type: 'string' } } });
const table = values.routes ?? positionals.find((word) => word.endsWith('.json'));
const asked = positionals.filter((word) => word !== table);
const unknown = asked.find((word) => !SUITES.includes(word));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Use ${SUITES.join(', ')} or a .json route table.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const suite of asked.length ? asked : SUITES) {
  console.log(`\n# ${suite}`);
  const args = ['--expose-gc', '--import', 'tsx', `test/bench/${suite}/index.ts`];
  const { status } = spawnSync(process.execPath, table && suite === 'router' ? [...args, table] : args, {
    stdio: 'inherit',
    // Peers leave out their development checks.
    env: { ...process.env, NODE_ENV: 'production' },
  });
  if (status !== 0) process.exitCode = 1;
}
