import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SOURCE = 'game/rules';
const OUTPUT = `${SOURCE}/build/rules.wasm`;

const changed = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
const inputs = [...sources.map((file) => join(SOURCE, file)), 'scripts/build-wasm.ts', 'package-lock.json'];

/** The linter marks an import that is used only as a type, and AssemblyScript does not know that syntax. */
function readFile(name: string, folder: string): string | null {
  const file = resolve(folder, name);
  if (!existsSync(file)) return null;
  return readFileSync(file, 'utf8').replace(/^import [^;]*;/gm, (statement) => statement.replace(/\btype /g, ''));
}

if (inputs.some((file) => changed(file) >= changed(OUTPUT))) {
  const { main } = await import('assemblyscript/asc');
  // The rules allocate only while the module starts, so they need no garbage collector and no imports.
  const options = '-O3 --runtime stub --noAssert --uncheckedBehavior always --use abort=';
  const { error, stderr } = await main([`${SOURCE}/index.ts`, '--outFile', OUTPUT, ...options.split(' ')], {
    readFile,
  });
  if (error) throw new Error(`The game's rules did not compile.\n${stderr}`);
}
