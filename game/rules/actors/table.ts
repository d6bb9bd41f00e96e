import { cast } from '../actor';
import { Mode } from '../game';
import { bomb } from './bomb';
import { charm } from './charm';
import { mushroom } from './mushroom';
import { poison } from './poison';
import { portal, wall } from './scenery';
import { spider } from './spider';

const CLASSIC = 1 << Mode.Classic;
const STRICT = 1 << Mode.Strict;
const ARCADE = 1 << Mode.Arcade;
const ONLY_IN_LEVELS = 0;

// Replay codes name a kind by its row, so new rows go at the end.
cast.enlist(mushroom, CLASSIC | STRICT | ARCADE);
cast.enlist(bomb, CLASSIC | ARCADE);
cast.enlist(poison, ARCADE);
cast.enlist(spider, ARCADE);
cast.enlist(charm, ARCADE);
cast.enlist(wall, ONLY_IN_LEVELS);
cast.enlist(portal, ONLY_IN_LEVELS);
