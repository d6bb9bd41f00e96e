import type { Happening } from './view/celebrations.js';

/** A wave, the pitch in hertz that it slides from and to, its start and length in seconds, and its loudness. */
type Note = readonly [OscillatorType | 'noise', from: number, to: number, start: number, length: number, gain: number];

/** No two bites sound quite alike. */
const DETUNE_CENTS = 200;
/** Each step of a combo is a whole tone higher. */
const COMBO_CENTS = 200;
/** A new context takes a moment to start, so this many tunes may wait for it. More would all sound at once. */
const MAX_WAITING = 3;

const arpeggio = (pitches: number[], gap: number): Note[] =>
  pitches.map((pitch, index) => ['triangle', pitch, pitch, index * gap, 0.22, 0.2]);

const BITE: Note[] = [
  ['noise', 3000, 900, 0, 0.05, 0.15],
  ['sine', 330, 660, 0, 0.1, 0.3],
];

const TUNES: Record<Happening | 'turn', Note[]> = {
  turn: [['triangle', 220, 170, 0, 0.04, 0.07]],
  eat: BITE,
  grow: [...BITE, ['triangle', 660, 990, 0.07, 0.14, 0.2]],
  sever: [
    ['noise', 5000, 500, 0, 0.18, 0.35],
    ['square', 300, 70, 0, 0.28, 0.08],
  ],
  bite: [...BITE, ['noise', 6000, 700, 0.03, 0.16, 0.35], ['square', 180, 520, 0.02, 0.16, 0.08]],
  knockout: [['noise', 2600, 120, 0, 0.45, 0.5], ...arpeggio([659, 988], 0.09)],
  gift: arpeggio([784, 988, 1175, 1568], 0.06),
  lose: [
    ['noise', 2200, 60, 0, 0.9, 0.7],
    ['sine', 130, 30, 0, 0.6, 0.6],
  ],
  win: arpeggio([523, 659, 784, 1047, 784, 1047, 1319], 0.11),
};

/** Synthesizes the game's sounds. No audio device is opened until one is played. */
export function createSound(isMuted: () => boolean, signal: AbortSignal) {
  let audio: AudioContext | undefined;
  let hiss: AudioBuffer;
  let waiting = 0;
  signal.addEventListener('abort', () => audio?.close());

  function open(): AudioContext {
    const context = new AudioContext();
    hiss = context.createBuffer(1, context.sampleRate, context.sampleRate);
    hiss.getChannelData(0).set(Float32Array.from({ length: hiss.length }, () => Math.random() * 2 - 1));
    return context;
  }

  function sound(
    context: AudioContext,
    [wave, from, to, start, length, gain]: Note,
    delay: number,
    detune: number,
  ): void {
    const begin = context.currentTime + delay + start;
    const volume = new GainNode(context, { gain: 0 });
    const source =
      wave === 'noise'
        ? new AudioBufferSourceNode(context, { buffer: hiss })
        : new OscillatorNode(context, { type: wave, detune });
    const voice = source instanceof OscillatorNode ? source : source.connect(new BiquadFilterNode(context));
    (voice as OscillatorNode).frequency.setValueAtTime(from, begin).exponentialRampToValueAtTime(to, begin + length);
    volume.gain.setValueAtTime(0, begin);
    volume.gain.linearRampToValueAtTime(gain, begin + 0.005);
    volume.gain.exponentialRampToValueAtTime(0.001, begin + length);
    voice.connect(volume).connect(context.destination);
    source.start(begin);
    source.stop(begin + length);
  }

  return (tune: keyof typeof TUNES, delay = 0, combo = 0): void => {
    // Before the first click or key a browser holds sounds back, and would play them all at once later.
    const allowed = navigator.userActivation?.hasBeenActive ?? true;
    if (isMuted() || !allowed || signal.aborted || typeof AudioContext === 'undefined') return;
    audio ??= open();
    waiting = audio.state === 'running' ? 0 : waiting + 1;
    if (waiting > 0) audio.resume().catch(() => {});
    // During a phone call the context is interrupted, and its clock stands still.
    if (audio.state === 'interrupted' || waiting > MAX_WAITING) return;
    const detune = combo > 0 ? (combo - 1) * COMBO_CENTS : (Math.random() - 0.5) * DETUNE_CENTS;
    for (const note of TUNES[tune]) sound(audio, note, delay, detune);
  };
}

export type Sound = ReturnType<typeof createSound>;
