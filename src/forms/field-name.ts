/** The keys of `a.b[c][]` are `a`, `b`, `c` and `[]`. A dot in brackets is text, and so is all of a malformed name. */
export const keysOf = (name: string): string[] =>
  /^[^.[\]]+(\.[^.[\]]+|\[[^[\]]*\])*$/.test(name) ? name.match(/\[\]|(?<=\[)[^\]]+|[^.[\]]+/g)! : [name];
