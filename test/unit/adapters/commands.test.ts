import fc from 'fast-check';
import { CommandError, createCommands } from 'myriapod/commands';
import { expect, test } from 'vitest';

function commandsOf(...patterns) {
  const commands = createCommands();
  for (const pattern of patterns) commands.add(pattern, ({ params }) => ({ pattern, ...params }));
  return commands;
}

const tool = commandsOf(
  '',
  '{group}:{command} {options*}',
  'db:migrate [--step {steps:int=1}]',
  'copy  {from} {to?}',
  'greet {name:[a-z ]{2,9}}',
  'open a/b?',
  '-v',
  '-V',
  'sum *numbers',
);

test.each([
  ['', { pattern: '' }],
  ['cache:clear --all "a b"', { group: 'cache', command: 'clear', options: ['--all', 'a b'] }],
  ['cache:clear', { options: [] }],
  ['db:migrate', { pattern: 'db:migrate [--step {steps:int=1}]', steps: 1 }],
  ['db:migrate --step 3', { steps: 3 }],
  ['db:migrate --step x', { group: 'db', options: ['--step', 'x'] }],
  ['copy .. ./a/b%2F?#', { from: '..', to: './a/b%2F?#' }],
  ['copy "" .', { from: '', to: '.' }],
  ['greet "ada l"', { name: 'ada l' }],
  ['open a/b?', { pattern: 'open a/b?' }],
  ['-V', { pattern: '-V' }],
  ['sum 1 2', { numbers: ['1', '2'] }],
])('the line %j gives %j', async (line, expected) => {
  expect(await tool.run(line)).toMatchObject(expected);
});

test.each([
  [' a \t b\n', ['a', 'b']],
  [`--name="a b"c 'd "e"'`, ['--name=a bc', 'd "e"']],
  [String.raw`a\ b "c \"d\" \\" it\'s`, ['a b', 'c "d" \\', "it's"]],
  [String.raw`C:\Users\me \\host\share $HOME *`, [String.raw`C:\Users\me`, String.raw`\\host\share`, '$HOME', '*']],
  ['“a b” it’s', ['a b', 'it’s']],
])('the line %j is split into %j', async (line, words) => {
  expect((await commandsOf('{words*}').run(line)).words).toEqual(words);
});

test('any arguments arrive unchanged', async () => {
  const commands = commandsOf('run {first} {rest*}');
  const word = fc.oneof(fc.constantFrom('', '.', '..', '/', 'a/', '%', '%2F', '\ud800', 'e\u0301'), fc.string());
  await fc.assert(
    fc.asyncProperty(word, fc.array(word), async (first, rest) => {
      expect(await commands.run(['run', first, ...rest])).toMatchObject({ first, rest });
    }),
    { numRuns: 500 },
  );
});

test('a line that fits no command gets the usage of the nearest ones', async () => {
  const commands = commandsOf('copy {from} {to}', 'list');
  await expect(commands.run('copy a')).rejects.toThrow(
    /^No command matches "copy a". Usage:\n {2}copy \{from\} \{to\}$/,
  );
  await expect(commands.run([])).rejects.toThrow('Give a command. Usage:\n  copy {from} {to}\n  list');
  await expect(commands.run('copy "a')).rejects.toThrow('The quote " at character 6 is never closed.');
  await expect(commands.run(['x'.repeat(20_000)])).rejects.toThrow(CommandError);
});

test('a bad pattern is shown as it was written', () => {
  expect(() => commandsOf('db:run {rest*} now')).toThrow('\n  db:run {rest*} now\n         ^');
  expect(() => commandsOf('go [{where}')).toThrow('\n  go [{where}\n     ^');
});

test("other routers' marks are plain text in a command", async () => {
  expect(await commandsOf('echo $id <file> (a|b)').run('echo $id <file> (a|b)')).toMatchObject({
    pattern: expect.any(String),
  });
});

test('a command can be removed', async () => {
  const commands = createCommands();
  commands.add('list', () => {})();
  expect(commands.patterns).toEqual([]);
  await expect(commands.run('list')).rejects.toThrow(CommandError);
});
