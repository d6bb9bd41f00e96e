/** A list whose items are used again once they have left it, so that it allocates only when it is longer than ever. */
export function createPool<Item>(createItem: () => Item) {
  const items: Item[] = [];
  const pool = {
    /** Those below `count` are in use, oldest first. */
    items: items as readonly Item[],
    count: 0,
    /** Adds an item, which still holds the values of its last use. */
    take(): Item {
      items[pool.count] ??= createItem();
      return items[pool.count++]!;
    },
    keepIf(stays: (item: Item) => boolean): void {
      let kept = 0;
      for (let index = 0; index < pool.count; index++) {
        const item = items[index]!;
        if (!stays(item)) continue;
        items[index] = items[kept]!;
        items[kept++] = item;
      }
      pool.count = kept;
    },
  };
  return pool;
}
