// Runs an example: `npm run example react`. Plain JavaScript, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, renameSync } from 'node:fs';

const names = readdirSync('examples', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const [name, ...viteOptions] = process.argv.slice(2);
if (!names.includes(name)) {
  console.error(`Name one of the examples (${names.join(', ')}), as in: npm run example react`);
  process.exit(1);
}

const folder = `examples/${name}`;
const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' });

// The example gets the package as a tarball of its own, so that its folder works wherever it is copied.
await import('../scripts/install-missing.js');
run('npm pack --loglevel=error');
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
renameSync(`myriapod-${version}.tgz`, `${folder}/myriapod.tgz`);
// Naming the tarball makes npm read it again, although its version is the same.
run('npm install --no-audit --no-fund ./myriapod.tgz', folder);
run(`npm start -- ${viteOptions.join(' ')}`, folder);
