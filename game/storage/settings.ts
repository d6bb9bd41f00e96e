import { SPEED_NAMES, type SpeedName } from '../simulation/config.js';
import { storageTrouble } from './trouble.js';

/** Each setting has a key of its own, so that changing one never writes over another. */
const PREFIX = 'myriapod:game:setting:1:';

export type Settings = ReturnType<typeof createSettings>;

/** The player's choices. They hold for this visit even where they cannot be stored. */
export function createSettings(notify: (message: string) => void) {
  function setting<Value extends string>(name: string, choices: readonly Value[], initial: Value) {
    let value = initial;
    try {
      value = choices.find((choice) => choice === localStorage.getItem(PREFIX + name)) ?? initial;
    } catch (error) {
      notify(storageTrouble(error, 'scores and settings are not kept'));
    }
    return {
      get: () => value,
      set(next: Value): void {
        value = next;
        try {
          localStorage.setItem(PREFIX + name, next);
        } catch (error) {
          notify(storageTrouble(error, 'this setting is not kept'));
        }
      },
    };
  }

  return {
    sound: setting<'on' | 'off'>('sound', ['on', 'off'], 'on'),
    pad: setting<'on' | 'off'>('pad', ['on', 'off'], 'off'),
    speed: setting<SpeedName>('speed', SPEED_NAMES, 'normal'),
  };
}
