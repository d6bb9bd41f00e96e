// The people are made up.
import type { Draft, Person } from '../src/model.js';

export interface StoredArticle extends Draft {
  slug: string;
  author: Person;
  fans: Set<Person>;
}

const fern = { handle: 'fern', name: 'Fern', bio: 'Turns over logs, and always turns them back.' };
const rowan = { handle: 'rowan', name: 'Rowan', bio: 'Walks at night with a red torch, very slowly.' };
const hazel = { handle: 'hazel', name: 'Hazel', bio: 'Carries a hand lens everywhere, and is late for everything.' };

export const people: Person[] = [fern, rowan, hazel];

export const articles: StoredArticle[] = [
  {
    slug: 'counting-legs',
    title: 'Counting legs',
    author: fern,
    fans: new Set([rowan, hazel]),
    body: `No centipede has a hundred legs. The pairs always come in an odd number, so fifty is out of reach.

The quick brown one under your flowerpot has fifteen pairs. The yellow thread in the vegetable bed may have seventy-five, and no eyes at all.

To tell either from a millipede, look at one segment. One pair of legs means a hunter. Two pairs mean a peaceful eater of dead leaves.`,
  },
  {
    slug: 'moss-after-rain',
    title: 'Moss after rain',
    author: hazel,
    fans: new Set([rowan]),
    body: `All August the wall was grey and brittle. Ten minutes of drizzle, and it is green from end to end.

Moss has no roots to drink with. It dries out when its stone does, waits, and takes up its work where it left off. Bring a lens and a dropper, and you can watch the leaves unwind.`,
  },
  {
    slug: 'the-night-shift',
    title: 'The night shift',
    author: rowan,
    fans: new Set(),
    body: `An hour after dark, the bark of the old beech begins to move. The woodlice are going up to graze.

They lose water quickly, so they keep to the damp hours. By sunrise the whole herd is back under the leaves, and the tree looks as if nothing had happened.`,
  },
  {
    slug: 'how-to-lift-a-log',
    title: 'How to lift a log',
    author: fern,
    fans: new Set([hazel]),
    body: `Roll it towards you, so that whatever is in a hurry leaves the other way. Then keep still and count to twenty.

The runners go first. The ones that play dead take longer, and are worth the wait. When you have looked, lay the log back as it was: it is somebody's roof.`,
  },
  {
    slug: 'a-spring-in-the-tail',
    title: 'A spring in the tail',
    author: hazel,
    fans: new Set([fern, rowan]),
    body: `Shake a handful of leaves over a white tray, and some of the dust will jump.

A springtail keeps a fork folded under its belly. When it lets go, it is somewhere else, and seems as surprised as you are.`,
  },
  {
    slug: 'slow-yellow',
    title: 'Slow yellow',
    author: rowan,
    fans: new Set([hazel]),
    body: `On Monday the stain was on the stump. On Wednesday it had crossed to the moss, and it had veins.

A slime mould is one enormous cell, out looking for bacteria. I marked its edge with a twig, and by morning it had gone round the twig.`,
  },
];
