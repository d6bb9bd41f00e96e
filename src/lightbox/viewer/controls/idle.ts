/** The controls fade after this many milliseconds in which the reader has done nothing. */
const IDLE_TIME = 3000;

/**
 * Gives the screen the class `idle` when the reader does nothing, and `bare` when they tap the controls away.
 * The style sheet keeps the controls in sight all the same while one has the focus or the pointer.
 */
export function fadeWhenIdle(screen: HTMLElement, signal: AbortSignal) {
  const { classList } = screen;
  let timer: ReturnType<typeof setTimeout>;

  function wake() {
    classList.remove('idle', 'bare');
    clearTimeout(timer);
    timer = setTimeout(() => classList.add('idle'), IDLE_TIME);
  }

  // A finger on the picture is swiping or zooming, and only its tap asks for the controls.
  screen.onpointermove = screen.onpointerdown = ({ pointerType, target }) => {
    if (pointerType !== 'touch' || (target as Element).closest('[part=controls],video')) wake();
  };
  signal.addEventListener('abort', () => clearTimeout(timer));
  wake();

  return {
    wake,
    toggle: () => (screen.matches('.idle,.bare') ? wake() : classList.add('bare')),
  };
}
