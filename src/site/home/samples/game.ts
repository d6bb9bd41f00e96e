import { mountGame } from 'myriapod/game';

mountGame(document.body, { mode: 'quest' });
