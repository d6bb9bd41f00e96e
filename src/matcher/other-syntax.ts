// What other routers' patterns hold. Read as our grammar, much of it would be text, and the route would never match.
import { ownValue } from './own-value.js';
import { read, refuse, type Scanner } from './scanner.js';

/** What follows the name in our braces, for a type that Flask, Starlette or ASP.NET has and we lack. */
const OTHER_TYPES: Record<string, string> = {
  path: '*',
  str: '',
  string: '',
  guid: ':uuid',
  long: ':int',
  float: ':[\\d.]+',
  bool: ':true|false',
};

const spellTyped = (name: string, type: string): string => `{${name}${ownValue(OTHER_TYPES, type) ?? `:${type}`}}`;

/** Other routers let a RegExp run over slashes. Ours has to be marked as the rest for that. */
export const spansSegments = (regExp: string): boolean => /\.[*+]|\//.test(regExp.replace(/\\[^/]|\[.*?\]/g, '_'));

export function spellRegExp(name: string, regExp: string): string {
  if (regExp === '.*') return `{${name}*}`;
  return `{${name}${spansSegments(regExp) ? '*' : ''}:${regExp}}`;
}

const spellPlain = (name: string): string => `{${name}}`;
const spellOptional = (name: string): string => `{${name}?}`;
const spellRest = (name = 'path'): string => `{${name}*}`;
const spellOptionalPart = (part: string): string => `[${part}]`;

/** Each is a sticky RegExp, and a function from its groups to our spelling. The first that matches counts. */
const SPELLINGS: [RegExp, (...groups: string[]) => string][] = [
  // Express 4, vue-router: :a*, :a+, :a(.*)*. Mithril: :a...
  [/:(\w+)(?:\([^/]*\))?(?:[*+]|\.{3})(?=\/|$)/y, spellRest],
  // Express 5, ASP.NET: {*a}, {**a}
  [/\{\*+(\w+)\}/y, spellRest],
  // TanStack: {-$a}
  [/\{-\$(\w+)\}/y, spellOptional],
  // Express 5, URLPattern: {/:a}, {/a}?
  [/\{([/.-].*?)\}\??/y, spellOptionalPart],
  // URLPattern: {a}?
  [/\{(\w+)\}\?/y, spellOptional],
  // React Router: /a?
  [/(\/[\w-]+)\?(?=\/|$)/y, spellOptionalPart],
  // React Router, page.js: * as the whole pattern. TanStack: /$
  [/^\*$|\/\$$/y, () => `/${spellRest()}`],
  // TanStack: $a. OData's own segments are text.
  [/(?<=\/)\$(?!(?:metadata|batch|count|value|ref)\b)([a-z_]\w*)/iy, spellPlain],
  // TanStack: {$a}
  [/\{\$(\w+)\}/y, spellPlain],
  // Angular: **. rou3: **:a
  [/\*\*:?(\w+)?/y, spellRest],
  // Hono: :a{\d+}. But :a{b} is two parameters of ours, and :a{.:b} is Express 5's.
  [/:(\w+)\{(?!\w+[?*]?[:=}]|\/|.:)(.+?)\}(?=[/?]|$)/y, spellRegExp],
  // Next: [...a], [[...a]]
  [/\[\[?\.{3}(\w+)\]\]?/y, spellRest],
  // Next: [a]. SvelteKit: [a=int]. Inside a word, as in /post[s], the brackets are ours.
  [/(?<=\/|\w-)\[(\w+)(?:=(\w+))?\](?=[/.-]|$)/y, (name, type = 'str') => spellTyped(name, type)],
  // SvelteKit: [[a]]
  [/(?<=\/)\[\[(\w+)\]\]/y, spellOptional],
  // Remix: ($a). Rails: (:a)
  [/(?<=\/)\([$:](\w+)\)(?=\/|$)/y, spellOptional],
  // Rails, Backbone: (/:a), (.:format)
  [/\(((?:\/|\.:).*?)\)\??/y, spellOptionalPart],
  // Flask, Django: <a>, <int:a>
  [/<(?:(\w+):)?(?!int>)(\w+)>/y, (type = 'str', name) => spellTyped(name, type)],
  // Bottle: <a:int>. Nette: <a \d+>
  [/<(\w+)[: ](.+?)>/y, spellTyped],
  // Symfony: {a<\d+>}
  [/\{(\w+)<(.+?)>\}/y, spellRegExp],
  // Go: {a...}. API Gateway: {a+}
  [/\{(\w+)(?:\.{3}|\+)\}/y, spellRest],
  // A group of a RegExp: (\d+), (a|b), (?<a>.*). Other parentheses, as in /Mercury_(planet), are text.
  [
    /\((?:\?P?<(\w+)>)?([^(){:]*(?:\\[dw]|\.[*+]|\][*+{]|\|)[^()]*)\)/y,
    (name = 'name', regExp) => spellRegExp(name, regExp),
  ],
];

/** Throws for the piece that the scanner has just read. */
export function refuseWithSpelling(scanner: Scanner, spelling: string): never {
  const piece = scanner.source.slice(scanner.start, scanner.at);
  refuse(
    scanner,
    `"${piece}" is another router's syntax. Write "${spelling}", or put "\\" before a sign that is text.`,
  );
}

/** Throws if another router's syntax starts at the scanner's place. */
export function refuseOtherSyntax(scanner: Scanner): void {
  // Most pieces are words, which start none of it.
  if (/\w/.test(scanner.source.charAt(scanner.at))) return;
  for (const [syntax, spell] of SPELLINGS) {
    const found = read(scanner, syntax);
    if (found) refuseWithSpelling(scanner, spell(...found.slice(1)));
  }
}

/** Our spelling of a parameter whose constraint is another router's, such as `{file:path}` or `{id:int?}`. */
export function respellConstraint(name: string, constraint: string): string | undefined {
  if (Object.hasOwn(OTHER_TYPES, constraint)) return spellTyped(name, constraint);
  const [, optionalType] = /^(int|alpha|long|guid|bool)\?$/.exec(constraint) ?? [];
  if (optionalType) return spellTyped(`${name}?`, optionalType);
  // ASP.NET's checks, as in {age:int:min(18)}.
  if (/(^|:)(min|max|range|regex|\w*length)\(/.test(constraint)) return `{${name}:<a RegExp or a name>}`;
}
