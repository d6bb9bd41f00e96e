/** Reads a record by a name from a pattern, which can be "constructor" or "toString". */
export const ownValue = <Value>(record: Record<string, Value> | undefined, name: string): Value | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;
