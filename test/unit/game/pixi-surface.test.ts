import { readdirSync } from 'node:fs';
import ts from 'typescript-5';
import { expect, test } from 'vitest';

const HIDDEN_TAGS = ['internal', 'ignore', 'private'];

test('the game uses nothing that Pixi marks as internal, which any release of Pixi may change', () => {
  const files = readdirSync('game/view').flatMap((name) => (name.endsWith('.ts') ? `game/view/${name}` : []));
  const options = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [], skipLibCheck: true };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const used = new Map();

  function visit(node) {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const isPixis = symbol?.declarations?.some((declaration) =>
      declaration.getSourceFile().fileName.includes('/pixi.js/'),
    );
    if (isPixis)
      used.set(
        node.text,
        symbol.getJsDocTags().some(({ name }) => HIDDEN_TAGS.includes(name)),
      );
    ts.forEachChild(node, visit);
  }

  for (const file of files) visit(program.getSourceFile(file));
  expect([...used.keys()]).toEqual(expect.arrayContaining(['ParticleContainer', 'render', 'particleChildren']));
  expect([...used].filter(([, isHidden]) => isHidden)).toEqual([]);
}, 60_000);
