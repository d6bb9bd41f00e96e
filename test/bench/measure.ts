export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs each contender once a round, in rotating order, and gives the median of the figures that each returned. */
export async function interleave(contenders, rounds) {
  const names = Object.keys(contenders);
  const figures = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      figures[name].push(await contenders[name]());
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(figures[name])]));
}
