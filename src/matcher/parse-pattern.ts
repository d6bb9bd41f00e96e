import {
  builtInRule,
  type Check,
  type Constraints,
  hostLabelRule,
  narrow,
  type Rule,
  regExpRule,
  toRule,
} from './constraints.js';
import { PatternError } from './pattern-error.js';

export interface Param {
  name: string;
  rest?: boolean;
  rule?: Rule;
  /** Equal for two parameters that are known to take the same values. */
  signature: string;
}

/** Text, a lone `/`, a parameter, or a number: that many of the following tokens are optional. */
export type Token = string | Param | number;

export const isParam = (token: Token | undefined): token is Param => typeof token === 'object';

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
  defaults: Record<string, unknown>;
  caseSensitive?: boolean;
}

const LEXEME = /(?:\\.|[^/:*?#{}[\]\\])+|:([a-z_]\w*)(\?)?|\*([a-z_]\w*)?|\{([a-z_]\w*)([?*])?(?=[:=}])|./isy;
// Inside braces, an escape, a lookaround and a character class hide the characters that would otherwise count.
const BRACE_LEXEME = /\\.|\(\?<?=|\[(?:\\.|[^\]\\])*\]|./sy;

export function parsePattern(source: string, options: PatternOptions = {}): Pattern {
  const hasHost = source.startsWith('//');
  const tokens: Token[] = [];
  const params: Param[] = [];
  const defaults = { ...options.defaults };
  const open: [token: number, index: number][] = [];
  let start = 0;
  let at = +hasHost;
  let restStart = 0;

  const refuse = (problem: string, index = start): never => {
    throw new PatternError(problem, source, index);
  };
  const read = (lexeme: RegExp): RegExpExecArray => {
    lexeme.lastIndex = at;
    const found = lexeme.exec(source) ?? refuse('This "{" is never closed.');
    at = lexeme.lastIndex;
    return found;
  };
  const own = <Value>(record: Record<string, Value> = {}, key: string): Value | undefined =>
    Object.hasOwn(record, key) ? record[key] : undefined;

  /** Reads `:constraint=default}`, where both parts are optional. */
  function readBraces(): [constraint: string, fallback?: string] {
    const parts: [string, string?] = [''];
    for (let depth = 1; ; ) {
      const [text] = read(BRACE_LEXEME);
      depth += +(text === '{') - +(text === '}');
      if (!depth) return parts;
      if (text === '=' && depth === 1 && parts.length === 1) parts.push('');
      else parts[parts.length - 1] += text;
    }
  }

  function findRule(constraint: string): Rule {
    const named = own(options.constraints, constraint);
    try {
      return named ? toRule(named) : (builtInRule(constraint) ?? regExpRule(constraint || '('));
    } catch {
      return refuse(`"${constraint}" is not a valid regular expression.`);
    }
  }

  function addParam(name: string, modifier?: string, suffix = '', fallback?: string): void {
    if (name === '__proto__' || params.some((param) => param.name === name)) refuse(`The name "${name}" is taken.`);
    const rest = modifier === '*';
    const afterSlash = tokens.at(-1) === '/';
    const inHost = hasHost && !tokens.includes('/', 1);
    const check = own(options.where, name);
    const constraint = suffix.replace(/^(:(?:int|alpha|alnum|slug|uuid))\?$/, '$1');
    let rule = constraint ? findRule(constraint.slice(1)) : inHost ? hostLabelRule() : undefined;
    if (check) rule = narrow(rule, check);
    if (fallback !== undefined) {
      defaults[name] =
        (rule ? rule.parse(fallback) : fallback) ?? refuse(`The default of "${name}" breaks its constraint.`);
    }
    if (rest && (inHost || !afterSlash)) refuse('The rest of a path must follow a "/". Write "\\*" for a star.');
    if (rest) restStart = start;

    // Two functions with the same text can differ in what they close over.
    const signature = `{${constraint} ${typeof check === 'function' ? Math.random() : check}}`;
    const param = { name, rest, rule, signature };
    const optional = modifier === '?' || constraint !== suffix || (Object.hasOwn(defaults, name) && !open.length);
    params.push(param);
    if (!optional) tokens.push(param);
    else if (afterSlash && /^(\[*\/|\]|$)/.test(source.slice(at))) tokens.splice(-1, 1, 2, '/', param);
    else tokens.push(1, param);
  }

  if (!/^(\[*\/|$)/.test(source)) refuse('A pattern must start with "/".');
  while (at < source.length) {
    start = at;
    const [text, colonName, colonModifier, starName, name, modifier] = read(LEXEME);
    if (restStart && text !== ']') refuse('The rest of a path must be the last part of a pattern.', restStart);
    if (name) addParam(name, modifier, ...readBraces());
    else if (colonName) addParam(colonName, colonModifier);
    else if (text[0] === '*') addParam(starName ?? '*', '*');
    else if (text === '[') open.push([tokens.push(0), start]);
    else if (text === ']' && open.length) {
      const [first] = open.pop()!;
      tokens[first - 1] = tokens.length - first || refuse('An optional part cannot be empty.');
    } else if (text === '{') refuse('A parameter needs a name of letters, digits and "_", then "}".');
    else if (/^[\]}?#\\]$/.test(text)) refuse(`Unexpected "${text}". Write "\\${text}" for the character itself.`);
    else tokens.push(text.replace(/\\(.)/gs, '$1'));
  }
  if (open[0]) refuse('This "[" is never closed.', open[0][1]);
  return { source, hasHost, tokens, params, defaults, caseSensitive: options.caseSensitive };
}
