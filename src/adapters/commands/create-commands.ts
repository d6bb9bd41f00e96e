import { createMatcher, type MatcherOptions, PatternError } from 'myriapod/matcher';
import type { Constraints } from '../../matcher/constraints.js';
import type { ConvertedTypes, NoTypes } from '../../matcher/params.js';
import { CommandError } from './command-error.js';
import { type CommandParams, EMPTY, toPath, toPathPattern } from './command-pattern.js';
import { splitLine } from './split-line.js';

interface CommandContext<Values = Record<string, unknown>> {
  params: Values;
  /** All the words of the line. */
  words: readonly string[];
}

export interface Commands<Types = NoTypes> {
  /** The patterns, in the order of adding: the start of a help text. */
  readonly patterns: readonly string[];
  /** Adds a command, and gives the function that removes it. */
  add<const Source extends string>(
    pattern: Source,
    handler: (context: CommandContext<CommandParams<Source, Types>>) => unknown,
  ): () => void;
  /** Runs the most specific command, and gives what its handler gave. With none, it rejects with a `CommandError`. */
  run(line: string | readonly string[]): Promise<unknown>;
}

interface Command {
  source: string;
  rest: string | undefined;
  handler(context: CommandContext<never>): unknown;
}

/** The matcher's limit on a URL. */
const MAX_LENGTH = 16_384;

/** The matcher joins the rest with slashes, which words can hold too. Its length tells how many words it took. */
function lastWords(words: readonly string[], { length }: string): string[] {
  let start = words.length;
  let left = length;
  while (left > 0) {
    start--;
    left -= (words[start] || EMPTY).length + '/'.length;
  }
  return words.slice(start);
}

/**
 * Creates a table of commands, whose patterns have spaces where a path has slashes. Letter case counts by default.
 *
 * @example
 * const commands = createCommands();
 * commands.add('{group}:{command} {options*}', ({ params }) => console.log(params.command, params.options));
 * await commands.run(process.argv.slice(2)); // or run('db:migrate --step 2')
 */
export function createCommands<const Named extends Constraints = NoTypes>(
  options: MatcherOptions & { constraints?: Named } = {},
): Commands<ConvertedTypes<Named>> {
  const matcher = createMatcher<Command>({ caseSensitive: true, ...options });
  const commands = new Set<Command>();
  const patterns = (): string[] => [...commands].map(({ source }) => source);

  function unknownCommand(words: readonly string[]): CommandError {
    const near = patterns().filter((source) => source.split(' ')[0] === words[0]);
    const problem = words.length > 0 ? `No command matches "${words.join(' ')}".` : 'Give a command.';
    return new CommandError([`${problem} Usage:`, ...(near.length > 0 ? near : patterns())].join('\n  '));
  }

  return {
    get patterns() {
      return patterns();
    },
    add(source, handler) {
      const { path, origins, rest } = toPathPattern(source);
      const command = { source, rest, handler };
      try {
        const remove = matcher.add('RUN', path, command);
        commands.add(command);
        return () => {
          remove();
          commands.delete(command);
        };
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        throw new PatternError(error.message.split('\n')[0]!, source, Math.max(origins[error.index] ?? 0, 0));
      }
    },
    async run(line) {
      const tooLong = new CommandError(`The line is over the limit of ${MAX_LENGTH} characters.`);
      if (line.length > MAX_LENGTH) throw tooLong;
      const words = typeof line === 'string' ? splitLine(line) : line;
      const path = toPath(words.map((word) => word || EMPTY));
      if (path.length > MAX_LENGTH) throw tooLong;
      const found = matcher.match('RUN', path);
      if (!found) throw unknownCommand(words);

      const { rest, handler } = found.value;
      const entries = Object.entries(found.params).map(([name, value]) => [name, value === EMPTY ? '' : value]);
      if (rest) entries.push([rest, lastWords(words, `${found.params[rest] ?? ''}`)]);
      // `add` has checked the handler against the parameters of its own pattern.
      return handler({ params: Object.fromEntries(entries) as never, words });
    },
  };
}
