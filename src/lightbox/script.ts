import { fragmentScheme } from './addresses/fragments.js';
import { createFinder } from './discovery/finder.js';
import { lightboxThis } from './lightbox-this.js';
import { imitateLightbox2 } from './lightbox2.js';
import { applyOptions, defaultSettings } from './options.js';
import { readScriptOptions } from './script-options.js';
import { startLightbox } from './start-lightbox.js';

// A theme and a plugin may each include the script, and Turbo runs a body's scripts on every visit.
const STARTED = Symbol.for('myriapod.lightbox');

if (!(STARTED in window)) {
  const settings = applyOptions(defaultSettings(), readScriptOptions(document.currentScript?.dataset ?? {}));
  const finder = createFinder(settings);
  const scheme = fragmentScheme(finder, settings);
  const lightbox = imitateLightbox2(startLightbox(settings, finder, scheme), settings);
  // An element with the id "lightbox" is a property of the window too, though not its own.
  const isTaken = Object.getOwnPropertyDescriptor(window, 'lightbox')?.value;
  Object.assign(window, { [STARTED]: true, lightboxThis }, isTaken ? {} : { lightbox });
}
