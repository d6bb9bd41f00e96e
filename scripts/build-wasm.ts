import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = 'game/rules';
const OUTPUT = `${SOURCE}/build/rules.wasm`;

const changed = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
const inputs = [...sources.map((file) => join(SOURCE, file)), 'scripts/build-wasm.ts', 'package-lock.json'];

if (inputs.some((file) => changed(file) >= changed(OUTPUT))) {
  const { main } = await import('assemblyscript/asc');
  // The rules allocate only while the module starts, so they need no garbage collector and no imports.
  const options = '-O3 --runtime stub --noAssert --uncheckedBehavior always --use abort=';
  const { error, stderr } = await main([`${SOURCE}/index.ts`, '--outFile', OUTPUT, ...options.split(' ')]);
  if (error) throw new Error(`The game's rules did not compile.\n${stderr}`);
}
