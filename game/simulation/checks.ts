const MAX_SHOWN = 40;

/** A value as an error message quotes it. */
export function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  const text = String(value);
  const short = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  return typeof value === 'string' ? `"${short}"` : short;
}

export function checkWhole(name: string, value: unknown, least: number, most: number): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return value as number;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${shown(value)}.`);
}

/** Gives the value's place among the choices. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): number {
  const index = choices.indexOf(value as string);
  if (index < 0) throw new RangeError(`Unknown ${name} ${shown(value)}. Use one of: ${choices.join(', ')}.`);
  return index;
}

export function checkObject(name: string, value: unknown, keys?: readonly string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new TypeError(`${name} must be an object, not ${shown(value)}.`);
  }
  if (keys) for (const key of Object.keys(value)) checkChoice(`${name} key`, key, keys);
}
