import { mountGame } from 'myriapod/game';
import { createSimulation, verifyReplay } from 'myriapod/simulation';

Object.assign(window, { mountGame, createSimulation, verifyReplay });
