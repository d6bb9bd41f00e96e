import { letterOf } from '../input/keyboard.js';
import { MAX_NAME_LENGTH, MAX_QUOTA } from '../levels/level.js';
import { type Game, mountGame } from '../mount-game.js';
import { inspectRun } from '../simulation/run.js';
import { element, setText } from '../ui/element.js';
import { action, iconButton } from '../ui/icons.js';
import { share } from '../ui/share.js';
import { blankDraft, paint, type Tool } from './draft.js';
import { createEasel } from './easel.js';
import { listenToPainting } from './painting.js';
import { createPalette } from './palette.js';
import { createWorkbench } from './workbench.js';

const UNCLEARED = 'Clear it, and your run goes with the link as the one to beat.';
const CLEARED = 'Cleared! Share it: your run goes with the link.';
const KEYS = 'Arrows move · Space paints · Shift and arrows draw a line · Page Up and Down pick a tool';

export interface EditorOptions {
  /** The code of a shared level to start from. */
  remix?: string;
  levelUrl(code: string): string | undefined;
  replayUrl(code: string): string | undefined;
}

/** Puts the level editor inside an element, until the signal aborts. */
export function mountEditor(host: HTMLElement, options: EditorOptions, signal: AbortSignal): void {
  const workbench = createWorkbench(refresh);
  const easel = createEasel(signal);
  const palette = createPalette(say);
  const status = element('p', 'editor-status');
  const announcer = element('p', 'editor-unseen');
  const name = element('input', { maxLength: MAX_NAME_LENGTH, placeholder: 'Name your level', oninput: rename });
  const quota = element('input', { type: 'number', min: '1', max: `${MAX_QUOTA}`, required: true, oninput: setQuota });
  const undo = iconButton('undo', 'Undo', workbench.undo);
  const redo = iconButton('redo', 'Redo', workbench.redo);
  const startOver = iconButton('bin', 'Start over', () => workbench.change(blankDraft()));
  const tryIt = action('play', 'Try it', tryLevel);
  const edit = action('pencil', 'Edit', stopTrying);
  const fields = element('div', 'editor-fields', name, element('label', '', 'Goal', quota));
  const actions = element(
    'div',
    'editor-actions',
    undo,
    redo,
    startOver,
    tryIt,
    edit,
    action('share', 'Share level', shareLevel),
  );
  const outcome = element('div', 'editor-outcome', status);
  const stage = element('div', 'editor-stage');
  const keys = element('p', { className: 'editor-keys', id: 'editor-keys' }, KEYS);
  const root = element('div', 'editor', fields, actions, easel.node, palette.node, stage, outcome, keys, announcer);
  let game: Game | undefined;
  /** Counts what has been said, so that a slow check does not speak over something later. */
  let said = 0;

  function say(words: string, isProblem = false): void {
    said++;
    setText(status, words);
    status.toggleAttribute('data-problem', isProblem);
  }

  /** Why the level cannot be played, if it cannot. */
  const findProblem = () => inspectRun(workbench.code(), () => undefined).catch(({ message }: Error) => message);

  async function refresh(trouble?: string): Promise<void> {
    const draft = workbench.draft();
    easel.show(draft.board);
    if (name.value !== draft.name) name.value = draft.name;
    if (quota.valueAsNumber !== draft.quota) quota.valueAsNumber = draft.quota;
    // A disabled button would drop the focus of someone who undoes everything by keyboard.
    undo.setAttribute('aria-disabled', String(!workbench.canUndo()));
    redo.setAttribute('aria-disabled', String(!workbench.canRedo()));
    outcome.querySelector('.mg-shared')?.remove();
    const turn = ++said;
    const problem = trouble ?? (await findProblem());
    if (turn === said) say(problem ?? (workbench.isCleared() ? CLEARED : UNCLEARED), problem !== undefined);
  }

  function rename(): void {
    workbench.change({ name: [...name.value].slice(0, MAX_NAME_LENGTH).join('') }, name);
  }

  function setQuota(): void {
    if (!quota.validity.valid) say(`The goal must be a whole number from 1 to ${MAX_QUOTA}.`, true);
    else if (quota.valueAsNumber === workbench.draft().quota) refresh();
    else workbench.change({ quota: quota.valueAsNumber }, quota);
  }

  function paintSquare(square: number, tool: Tool, stroke?: object): void {
    try {
      workbench.change(paint(workbench.draft(), square, tool), stroke);
    } catch (error) {
      say((error as Error).message, true);
    }
  }

  async function isPlayable(): Promise<boolean> {
    await refresh();
    const problem = await findProblem();
    if (problem) say(problem, true);
    return !problem && !signal.aborted;
  }

  async function tryLevel(): Promise<void> {
    if (!(await isPlayable()) || game) return;
    root.toggleAttribute('data-trying', true);
    game = mountGame(stage, {
      level: workbench.code(),
      replayUrl: options.replayUrl,
      onGameOver: ({ status, replay }) => status === 'won' && workbench.addClear(replay),
    });
    stage.querySelector<HTMLElement>('.myriapod-game')!.focus({ preventScroll: true });
  }

  function stopTrying(): void {
    game?.destroy();
    game = undefined;
    root.toggleAttribute('data-trying', false);
    easel.surface.focus({ preventScroll: true });
  }

  async function shareLevel(): Promise<void> {
    if (!(await isPlayable())) return;
    const code = workbench.code();
    const called = workbench.draft().name.trim();
    const dare = workbench.isCleared() ? 'Can you beat my run?' : 'Can you clear it?';
    const text = `I made a Myriapod level${called && `, “${called}”`}. ${dare}`;
    await share(outcome, { text, code, link: options.levelUrl(code) }, (words) => setText(announcer, words));
  }

  function onShortcut(event: KeyboardEvent): void {
    if (game || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    const letter = letterOf(event);
    if (letter !== 'z' && letter !== 'y') return;
    event.preventDefault();
    if (letter === 'y' || event.shiftKey) workbench.redo();
    else workbench.undo();
  }

  name.setAttribute('aria-label', 'Name');
  for (const region of [status, announcer]) region.setAttribute('role', 'status');
  easel.surface.setAttribute('aria-describedby', keys.id);
  tryIt.classList.add('editor-try');
  edit.classList.add('editor-edit');
  listenToPainting(easel, {
    draft: workbench.draft,
    tool: palette.tool,
    stepTool: palette.step,
    paint: paintSquare,
    announce: (words) => setText(announcer, words),
  });
  addEventListener('keydown', onShortcut, { signal });
  addEventListener('storage', () => game || workbench.reload(), { signal });
  signal.addEventListener('abort', () => game?.destroy());
  host.append(root);
  refresh();
  try {
    if (options.remix !== undefined) workbench.remix(options.remix);
  } catch (error) {
    say((error as Error).message, true);
  }
}
