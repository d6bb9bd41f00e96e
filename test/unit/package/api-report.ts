import { readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { parseSync } from 'vite';
import { ENTRIES } from '../../support/entries.js';

const locate = (name, from) => normalize(ENTRIES[name]?.types ?? join(dirname(from), name.replace(/\.js$/, '.d.ts')));

/** What a declaration file declares, exports, and takes from other files. */
function readModule(file) {
  const text = readFileSync(file, 'utf8');
  const module = { declared: new Map(), borrowed: new Map(), exported: [] };
  for (const node of parseSync(file, text).program.body) {
    for (const { imported, local, exported } of node.specifiers ?? []) {
      const from = node.source && locate(node.source.value, file);
      if (from) module.borrowed.set((exported ?? local).name, [from, (imported ?? local).name]);
      if (exported) module.exported.push(exported.name);
    }
    const declaration = node.declaration ?? node;
    for (const { id } of declaration.declarations ?? (declaration.id ? [declaration] : [])) {
      const code = text.slice(declaration.start, declaration.end).replace(/ *\/\*\*.*?\*\/\n/gs, '');
      module.declared.set(id.name, [...(module.declared.get(id.name) ?? []), code.replace(/^declare /, '')]);
      if (node.declaration) module.exported.push(id.name);
    }
  }
  return module;
}

/** Each entry's exports, then each declaration that they reach, without comments. */
export function apiReport() {
  const declarations = new Map();

  function visit(file, name) {
    const { declared, borrowed } = readModule(file);
    // React's and Vue's own types are not ours to list.
    if (borrowed.has(name)) return borrowed.get(name)[0].endsWith('.d.ts') && visit(...borrowed.get(name));
    if (!declared.has(name) || declarations.has(`${name} ${file}`)) return;
    const code = declared.get(name).join('\n');
    declarations.set(`${name} ${file}`, code);
    for (const word of new Set(code.match(/(?<!['.])\b\w+\b(?!\??[:(])/g).concat(code.match(/(?<=\? )\w+/g) ?? [])))
      visit(file, word);
  }

  const lists = Object.keys(ENTRIES).map((entry) => {
    const file = locate(entry);
    const names = readModule(file).exported.toSorted();
    for (const name of names) visit(file, name);
    return `${entry}: ${names.join(', ')}`;
  });
  const sorted = [...declarations.keys()].sort().map((key) => declarations.get(key));
  return `${[lists.join('\n'), ...sorted].join('\n\n')}\n`;
}
