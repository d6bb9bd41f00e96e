import { refuseWithSpelling, spansSegments, spellRegExp } from './other-syntax.js';
import { read, readEnclosed, type Scanner } from './scanner.js';

/** A parameter as the pattern writes it. */
export interface WrittenParam {
  name: string;
  /** `?` for an optional one, or `*` for the rest. */
  modifier?: string;
  /** A constraint's name, or a RegExp. */
  constraint?: string;
  defaultText?: string;
}

/** `{name?:constraint=default}`, where all but the name can be left out. */
function readBraced(scanner: Scanner): WrittenParam | undefined {
  const [, name, modifier] = read(scanner, /\{([a-z_]\w*)([?*])?(?=[:=}])/iy) ?? [];
  if (!name) return undefined;
  const hasConstraint = read(scanner, /:/y);
  const [constraint, defaultText] = readEnclosed(scanner, '{', '}');
  return { name, modifier, constraint: hasConstraint ? constraint : undefined, defaultText };
}

/** `:name(regExp)?`, as Express and vue-router write it, where all but the name can be left out. */
function readColon(scanner: Scanner): WrittenParam | undefined {
  const [, name] = read(scanner, /:([a-z_]\w*)/iy) ?? [];
  if (!name) return undefined;
  // Rails writes an optional part in the same place, as in `:id(.:format)`. That is refused as the next piece.
  const regExp = read(scanner, /\((?!\/|\.:)/y) ? readEnclosed(scanner, '(', ')').join('=') : '';
  if (spansSegments(regExp)) refuseWithSpelling(scanner, spellRegExp(name, regExp));
  // The group keeps a RegExp such as `int` from being taken for a constraint's name.
  return { name, constraint: regExp ? `(?:${regExp})` : undefined, modifier: read(scanner, /\?/y)?.[0] };
}

/** `*name`, or `*` alone. */
function readStarred(scanner: Scanner): WrittenParam | undefined {
  const found = read(scanner, /\*([a-z_]\w*)?/iy);
  return found ? { name: found[1] ?? '*', modifier: '*' } : undefined;
}

/** Reads the parameter that starts at the scanner's place, if one does. */
export const readParam = (scanner: Scanner): WrittenParam | undefined =>
  readBraced(scanner) ?? readColon(scanner) ?? readStarred(scanner);
