const [COLUMNS, ROWS] = [25, 15];

/** A loop through every square: to and fro along the rows, over the right edge, and up the first column. */
function tour() {
  const squares = [];
  for (let y = 0; y < ROWS; y++) for (let x = 1; x < COLUMNS; x++) squares.push({ x: y % 2 ? COLUMNS - x : x, y });
  for (let y = ROWS - 1; y >= 0; y--) squares.push({ x: 0, y });
  return squares;
}

/** A replay in which 370 segments follow that loop at the top of the normal speed. */
export async function fullBoardReplay(createSimulation) {
  const loop = tour();
  const heading = (index) => {
    const [from, to] = [loop[index % loop.length], loop[(index + 1) % loop.length]];
    if (from.x === to.x) return to.y > from.y ? 'down' : 'up';
    return to.x === from.x - 1 ? 'left' : 'right';
  };
  const simulation = await createSimulation({
    config: { mushroomInterval: 0, speed: 12.8 },
    layout: { direction: heading(368), segments: loop.slice(0, 370).reverse() },
  });
  for (let index = 369; index < 2000; index++) {
    simulation.turn(heading(index));
    simulation.step();
  }
  if (simulation.snapshot().segments.length !== 370) throw new Error('The centipede left its loop.');
  return simulation.replay();
}
