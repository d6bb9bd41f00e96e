import { BUILT_IN, type Check, type Constraints, narrow, type Rule, repeated, toRule } from './constraints.js';
import { PatternError } from './pattern-error.js';

export interface Param {
  name: string;
  rest: boolean;
  rule: Rule | undefined;
  /** Equal for two parameters that are known to take the same values. */
  signature: string;
}

/** Text, a lone `/`, a parameter, or a number: that many of the following tokens are optional. */
export type Token = string | Param | number;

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

// Text, then `:name?`, `*name`, the start of `{name?…}`, and any other character.
const LEXEME = /(?:\\.|[^/:*?#{}[\]\\])+|:([a-z_]\w*)(\?)?|\*([a-z_]\w*)?|\{([a-z_]\w*)([?*])?(?=[:=}])|./isy;
// Inside braces, an escape, a lookaround and a character class hide the characters that would otherwise count.
const BRACE_LEXEME = /\\.|\(\?<?=|\[(?:\\.|[^\]\\])*\]|./sy;

export const isParam = (token: Token | undefined): token is Param => typeof token === 'object';

export const own = <Value>(record: Record<string, Value> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

export function parsePattern(
  source: string,
  { caseSensitive, constraints, where, defaults }: PatternOptions = {},
): Pattern {
  const hasHost = source.startsWith('//');
  const tokens: Token[] = [];
  const params: Param[] = [];
  const open: [token: number, index: number][] = [];
  let start = 0;
  let at = +hasHost;

  const refuse = (problem: string, index = start): never => {
    throw new PatternError(problem, source, index);
  };
  const read = (lexeme: RegExp): RegExpExecArray => {
    lexeme.lastIndex = at;
    const found = lexeme.exec(source) ?? refuse('This "{" is never closed.');
    at = lexeme.lastIndex;
    return found;
  };

  /** Reads `:constraint=default}`, where both parts are optional. */
  function readBraces(): string[] {
    const parts = [''];
    for (let depth = 1; ; ) {
      const [text] = read(BRACE_LEXEME);
      depth += +(text === '{') - +(text === '}');
      if (!depth) return parts;
      if (text === '=' && depth === 1 && parts.length === 1) parts.push('');
      else parts[parts.length - 1] += text;
    }
  }

  function findRule(constraint: string): Rule | undefined {
    const named = own(constraints, constraint) ?? own(BUILT_IN, constraint)?.();
    // Unicode mode refuses harmless habits such as `\-`.
    for (const flags of constraint && ['u', '']) {
      try {
        return toRule(named ?? new RegExp(constraint, flags));
      } catch {}
    }
    refuse(`"${constraint}" is not a valid RegExp.`);
  }

  function addParam(name: string, modifier?: string, constraint?: string, fallback?: string): void {
    const rest = modifier === '*';
    const inHost = hasHost && !tokens.includes('/', 1);
    const isAlone = tokens.at(-1) === '/' && /^(\[*\/|\]|$)/.test(source.slice(at));
    const check = own(where, name);
    if (name === '__proto__' || params.some((param) => param.name === name)) refuse(`The name "${name}" is taken.`);
    if (rest && (inHost || !isAlone || /[^\]]/.test(source.slice(at)))) refuse(`"${name}" must be the last segment.`);

    // A parameter in a host stays inside one label.
    let rule = constraint ? findRule(constraint.slice(1)) : inHost ? repeated(/[^.]/uy) : undefined;
    if (check) rule = narrow(rule, check);
    if (fallback !== undefined) {
      defaults = {
        ...defaults,
        [name]: (rule ? rule.parse(fallback) : fallback) ?? refuse(`"${fallback}" breaks a constraint.`),
      };
    }
    // Two functions with the same text can differ in what they close over.
    const signature = `{${constraint || ''} ${typeof check === 'function' ? Math.random() : check}}`;
    const param = { name, rest, rule, signature };
    params.push(param);
    if (modifier !== '?' && (open[0] || own(defaults, name) === undefined)) tokens.push(param);
    else if (isAlone) tokens.splice(-1, 1, 2, '/', param);
    else tokens.push(1, param);
  }

  if (!/^(\[*\/|$)/.test(source)) refuse('A pattern must start with "/".');
  while (at < source.length) {
    start = at;
    const [text, colonName, colonModifier, starName, name, modifier] = read(LEXEME);
    if (name) addParam(name, modifier, ...readBraces());
    else if (colonName) addParam(colonName, colonModifier);
    else if (text[0] === '*') addParam(starName ?? '*', '*');
    else if (text === '[') open.push([tokens.push(0), start]);
    else if (text === ']' && open[0] && tokens.at(-1)) {
      const [first] = open.pop()!;
      tokens[first - 1] = tokens.length - first;
    } else if (/^[\]{}?#\\]$/.test(text))
      refuse(`Unexpected "${text}". Write "{name}" for a parameter or "\\${text}" for text.`);
    else tokens.push(text.replace(/\\(.)/gs, '$1'));
  }
  if (open[0]) refuse('This "[" is never closed.', open[0][1]);
  return { source, hasHost, tokens, params, defaults, caseSensitive };
}
