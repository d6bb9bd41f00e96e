const NESTED_NAME = /^[^.[\]]+(\.[^.[\]]+|\[[^[\]]*\])*$/;
const KEY = /\[\]|(?<=\[)[^\]]+|[^.[\]]+/g;

/** The keys of `a.b[c][]` are `a`, `b`, `c` and `[]`. A dot in brackets is text, and so is all of a malformed name. */
export const keysOf = (name: string): string[] => (NESTED_NAME.test(name) ? name.match(KEY)! : [name]);

/** Whether a key is a place in a list: an index, or `[]` for the next one. */
export const isPosition = (key: string): boolean => /^(\[\]|0|[1-9]\d*)$/.test(key);
