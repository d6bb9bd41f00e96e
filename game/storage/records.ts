/** Reads and writes small JSON records of one kind. Each has a key of its own, so tabs never undo each other's. */
export function createRecords<Fields extends object>(kind: string, isValid: (record: Partial<Fields>) => boolean) {
  const VERSION = 1;
  const keyOf = (name: string | number) => `myriapod:game:${kind}:${VERSION}:${name}`;

  function parse(text: string): Fields | undefined {
    try {
      const record = JSON.parse(text);
      return isValid(record) ? record : undefined;
    } catch {
      return undefined;
    }
  }

  return {
    /** Nothing if it is missing or damaged, or the storage is blocked. */
    read(name: string | number): Fields | undefined {
      try {
        return parse(localStorage.getItem(keyOf(name)) ?? '');
      } catch {
        return undefined;
      }
    },
    /** It throws if the storage is blocked or full. A damaged record is set aside, not written over. */
    write(name: string | number, record: Fields): void {
      const before = localStorage.getItem(keyOf(name));
      if (before && !parse(before)) localStorage.setItem(`${keyOf(name)}:unread:${Date.now()}`, before);
      localStorage.setItem(keyOf(name), JSON.stringify(record));
    },
    names(): string[] {
      try {
        const keys = Object.keys(localStorage).filter((key) => key.startsWith(keyOf('')));
        return keys.map((key) => key.slice(keyOf('').length)).filter((name) => !name.includes(':'));
      } catch {
        return [];
      }
    },
  };
}
