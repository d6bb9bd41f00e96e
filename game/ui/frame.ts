import type { Run } from '../simulation/run.js';
import { DIRECTIONS, hasLevels } from '../simulation/types.js';
import { styleCarrier } from './adopt-styles.js';
import { element, setText } from './element.js';
import { icon, iconButton, setIcon } from './icons.js';
import { showLevelBar } from './level-bar.js';
import { actorPicture } from './picture.js';
import css from './styles/index.css?inline';

type GameState = 'ready' | 'playing' | 'paused' | 'over';
export type Frame = ReturnType<typeof createFrame>;

/** The DOM that every screen shares: the bar of scores and buttons, the board, and the places for menus. */
export function createFrame(host: HTMLElement) {
  const stat = (label: string, image: Element) => {
    const value = element('b', '', '0');
    return {
      value,
      box: element(
        'p',
        { className: 'mg-stat', title: label },
        image,
        element('span', 'mg-unseen', `${label} `),
        value,
      ),
    };
  };
  const score = stat('Score', actorPicture('mushroom'));
  const best = stat('Best', icon('trophy'));
  const ghost = stat('Ghost', icon('ghost'));
  const pause = iconButton('pause', 'Pause');
  const tools = element('div', 'mg-tools', pause);
  const canvas = element('canvas', 'mg-canvas');
  const board = element('div', 'mg-board', canvas);
  const field = element('div', 'mg-field', board);
  const strip = element('div', 'mg-strip');
  const menu = element('div', 'mg-menu');
  const footer = element('div', 'mg-footer');
  const pad = element('div', 'mg-pad', ...DIRECTIONS.map((name) => iconButton('arrow', `Turn ${name}`)));
  const notice = element('p', 'mg-notice');
  const announcer = element('p', 'mg-unseen');
  const bar = element('div', 'mg-bar', score.box, best.box, ghost.box, tools);
  const layout = element('div', 'mg-layout', bar, strip, field, menu, footer, pad, notice, announcer);
  const styles = styleCarrier(css);
  const root = element('div', { className: 'myriapod-game', tabIndex: -1 }, styles, layout);

  let shownScore: number | undefined;
  let showLevel: (() => void) | undefined;

  best.box.hidden = ghost.box.hidden = true;
  root.setAttribute('role', 'group');
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', 'The board');
  for (const region of [notice, announcer]) region.setAttribute('role', 'status');
  const focus = () => root.focus({ preventScroll: true });
  // After a click on a tool, Space should pause the game and not press the tool again.
  tools.addEventListener('click', ({ detail }) => detail > 0 && tools.contains(activeElement(root)) && focus());
  host.append(root);

  return {
    root,
    canvas,
    board,
    menu,
    footer,
    pad,
    tools,
    pause,
    best,
    ghost,
    focus,
    announce: (message: string) => setText(announcer, message),
    notify: (message: string) => setText(notice, message),

    showFailure(message: string): void {
      const failure = element('div', 'mg-failure', element('p', 'mg-title', 'The game cannot start'), message);
      failure.setAttribute('role', 'alert');
      root.replaceChildren(styles, failure);
      delete root.dataset.gameState;
    },

    describe(run: Run): void {
      const { mode, config } = run.setup;
      root.setAttribute('aria-label', config.title);
      root.dataset.mode = mode;
      root.toggleAttribute('data-wide', config.width > config.height);
      root.toggleAttribute('data-levels', hasLevels(mode));
      root.style.setProperty('--mg-across', String(config.width));
      root.style.setProperty('--mg-down', String(config.height));
      delete root.dataset.level;
      score.box.hidden = mode === 'duel';
      strip.replaceChildren();
      showLevel = hasLevels(mode) ? showLevelBar(strip, run) : undefined;
    },

    showProgress({ rules }: Run): void {
      root.dataset.tick = String(rules.tick());
      showLevel?.();
      if (showLevel && Number(root.dataset.level) !== rules.levelNumber())
        root.dataset.level = `${rules.levelNumber()}`;
      if (shownScore === rules.score()) return;
      shownScore = rules.score();
      root.dataset.score = String(shownScore);
      // A new element starts the style sheet's animation again.
      score.value.replaceChildren(element('span', '', root.dataset.score));
    },

    /** Changes the state and what the menu holds. Focus goes to the menu's first action, if the game has it. */
    showState(state: GameState, ...content: Node[]): void {
      const active = activeElement(root);
      // In a frame that has just lost the focus, focusing would take it back from the page around.
      const mayFocus = document.hasFocus() && root.contains(active) && !footer.contains(active);
      root.dataset.gameState = state;
      menu.replaceChildren(...content);
      pause.disabled = (state === 'ready' && root.dataset.tick === '0') || state === 'over';
      setIcon(pause, state === 'paused' ? 'play' : 'pause', state === 'paused' ? 'Resume' : 'Pause');
      if (mayFocus) (menu.querySelector<HTMLElement>('.mg-action') ?? root).focus({ preventScroll: true });
    },
  };
}

export const activeElement = (within: Node) => (within.getRootNode() as Document | ShadowRoot).activeElement ?? null;
