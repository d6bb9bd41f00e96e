import { type Contents, newId } from './database.js';
import type { RawRows } from './ledger-file.js';
import { checkRow, isRecord, KINDS } from './rows.js';

export type Tally = Record<'added' | 'updated' | 'known' | 'older' | 'damaged', number>;

/** The same for equal rows, also after an editor has sorted their keys. */
const fingerprint = (raw: unknown): string =>
  JSON.stringify(raw, (_, value) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value,
  );

/** Adds rows to the contents. Only a later state of a sound row replaces one; a damaged row gets a key of its own. */
export async function merge(contents: Contents, incoming: RawRows): Promise<Tally> {
  const tally: Tally = { added: 0, updated: 0, known: 0, older: 0, damaged: 0 };
  for (const kind of KINDS) {
    const rows = contents[kind];
    const known = new Set([...rows.values()].map(fingerprint));
    const idsInFile = new Set<string>();

    async function place(raw: unknown): Promise<keyof Tally> {
      const row = await checkRow(kind, raw);
      const isSound = !(row instanceof Map) && !idsInFile.has(row.id);
      if (isSound) idsInFile.add(row.id);
      if (known.has(fingerprint(raw))) return 'known';
      if (!isSound) {
        rows.set(newId(), raw);
        return 'damaged';
      }
      const held = rows.has(row.id) ? await checkRow(kind, rows.get(row.id)) : undefined;
      if (held instanceof Map) rows.set(newId(), rows.get(row.id));
      else if (held && Date.parse(held.updated) > Date.parse(row.updated)) return 'older';
      rows.set(row.id, raw);
      return held && !(held instanceof Map) ? 'updated' : 'added';
    }

    for (const raw of incoming[kind]) tally[await place(raw)]++;
  }
  return tally;
}
