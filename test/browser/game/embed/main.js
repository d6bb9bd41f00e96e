import { mountGame } from 'myriapod/game';
import { createSimulation, verifyReplay } from 'myriapod/simulation';

Object.assign(window, { mountGame, createSimulation, verifyReplay });

if (location.hash === '#top-level-await') await mountGame(document.querySelector('#game')).ready;
