import {
  BUILT_IN,
  type Check,
  type Constraints,
  compileRule,
  narrow,
  type Rule,
  repeated,
  toRule,
} from './constraints.js';
import { refuseOtherSyntax, refuseWithSpelling, respellConstraint } from './other-syntax.js';
import { ownValue } from './own-value.js';
import { readParam, type WrittenParam } from './read-param.js';
import { read, refuse, type Scanner } from './scanner.js';
import type { OptionalPart, Param, Token } from './tokens.js';

export interface PatternOptions {
  /** Text has to match in letter case too. */
  caseSensitive?: boolean;
  /** Constraints that patterns can name, as in `{day:date}`. */
  constraints?: Constraints;
  /** Further checks, by parameter name. */
  where?: Record<string, Check>;
  /** Values for parameters that a path leaves out. */
  defaults?: Record<string, unknown>;
}

export interface Pattern {
  source: string;
  /** If so, the host is the first segment of `tokens`. */
  hasHost: boolean;
  tokens: Token[];
  params: Param[];
  defaults: Record<string, unknown> | undefined;
  caseSensitive: boolean | undefined;
}

/** A pattern while it is being read. */
interface Parser extends Scanner {
  pattern: Pattern;
  options: PatternOptions;
  /** The optional parts whose `]` is still to come, the innermost last. */
  openParts: { part: OptionalPart; firstToken: number; start: number }[];
  /** Whether the last piece was text, which more text then joins. */
  isInText: boolean;
}

/** Text also stops before `(`, `<` and `$`, where another router's syntax can start. */
const TEXT = /(?:\\.|[^/*?#{}[\]\\])(?:\\.|[^/:*?#{}[\]\\(<$])*/sy;

function findRule(parser: Parser, name: string, constraint: string): Rule {
  const named = ownValue(parser.options.constraints, constraint) ?? ownValue(BUILT_IN, constraint)?.();
  if (named) return toRule(named);
  const spelling = respellConstraint(name, constraint);
  if (spelling) refuseWithSpelling(parser, spelling);
  const rule = constraint === '' ? undefined : compileRule(constraint);
  return rule ?? refuse(parser, `"${constraint}" is not a valid RegExp.`);
}

function createParam(parser: Parser, { name, modifier, constraint }: WrittenParam, isInHost: boolean): Param {
  let rule: Rule | undefined;
  if (constraint !== undefined) rule = findRule(parser, name, constraint);
  // A parameter in a host stays inside one label.
  else if (isInHost) rule = repeated(/[^.]/uy);

  const check = ownValue(parser.options.where, name);
  if (check) rule = narrow(rule, check);
  // Two functions with the same text can differ in what they close over, so no two get the same signature.
  const signature = `{${constraint ?? ''} ${typeof check === 'function' ? Math.random() : check}}`;
  return { name, rest: modifier === '*', rule, signature };
}

function addParam(parser: Parser, written: WrittenParam): void {
  const { pattern, openParts } = parser;
  const { tokens, params } = pattern;
  const { name, modifier, defaultText } = written;
  const after = parser.source.slice(parser.at);
  const isInHost = pattern.hasHost && !tokens.includes('/', 1);
  const isWholeSegment = tokens.at(-1) === '/' && /^(\[*\/|\]|$)/.test(after);
  const isLastSegment = isWholeSegment && !isInHost && /^\]*$/.test(after);

  if (name === '__proto__' || params.some((param) => param.name === name)) {
    refuse(parser, `The name "${name}" is taken.`);
  }
  if (modifier === '*' && !isLastSegment) {
    refuse(
      parser,
      `"${name}" must be the last segment. Write "{${name === '*' ? 'name' : name}}" to match one segment.`,
    );
  }

  const param = createParam(parser, written, isInHost);
  params.push(param);
  if (defaultText !== undefined) {
    const value = param.rule ? param.rule.parse(defaultText) : defaultText;
    pattern.defaults = {
      ...pattern.defaults,
      [name]: value ?? refuse(parser, `"${defaultText}" breaks a constraint.`),
    };
  }

  // A default makes a parameter optional, unless brackets already say what can be left out with it.
  const isOptional = modifier === '?' || (openParts.length === 0 && ownValue(pattern.defaults, name) !== undefined);
  if (!isOptional) tokens.push(param);
  else if (isWholeSegment) tokens.splice(-1, 1, { span: 2 }, '/', param);
  else tokens.push({ span: 1 }, param);
}

function addSign(parser: Parser, sign: string): void {
  const { tokens } = parser.pattern;
  const innermost = parser.openParts.at(-1);
  if (sign === '/') {
    tokens.push(sign);
  } else if (sign === '[') {
    const part = { span: 0 };
    tokens.push(part);
    parser.openParts.push({ part, firstToken: tokens.length, start: parser.start });
  } else if (sign === ']' && innermost && tokens.length > innermost.firstToken) {
    innermost.part.span = tokens.length - innermost.firstToken;
    parser.openParts.pop();
  } else {
    refuse(parser, `Unexpected "${sign}". Write "{name}" for a parameter or "\\${sign}" for text.`);
  }
}

/** Reads one parameter, run of text or sign. */
function readPiece(parser: Parser): void {
  const { tokens } = parser.pattern;
  const param = readParam(parser);
  const text = param ? undefined : read(parser, TEXT)?.[0].replace(/\\(.)/gs, '$1');
  if (param) addParam(parser, param);
  else if (text === undefined) addSign(parser, parser.source[parser.at++]!);
  else tokens.push(parser.isInText ? tokens.pop() + text : text);
  parser.isInText = text !== undefined;
}

export function parsePattern(source: string, options: PatternOptions = {}): Pattern {
  const { defaults, caseSensitive } = options;
  const hasHost = source.startsWith('//');
  const pattern: Pattern = { source, hasHost, tokens: [], params: [], defaults, caseSensitive };
  // Of a host's two slashes, the second starts its segment.
  const parser: Parser = { source, start: 0, at: hasHost ? 1 : 0, pattern, options, openParts: [], isInText: false };

  if (!/^(\[*\/|$)/.test(source)) {
    refuseOtherSyntax(parser);
    refuse(parser, 'A pattern must start with "/".');
  }
  while (parser.at < source.length) {
    parser.start = parser.at;
    refuseOtherSyntax(parser);
    readPiece(parser);
  }
  const [unclosed] = parser.openParts;
  if (unclosed) refuse(parser, 'This "[" is never closed.', unclosed.start);
  return pattern;
}
