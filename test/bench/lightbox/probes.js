// Runs in the page.

/** The first task after a frame. A message or a timer could come after work that a viewer had put off until then. */
const afterPaint = () =>
  new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })));

const viewerRoot = () => document.querySelector('myriapod-lightbox')?.shadowRoot ?? document.querySelector('.pswp');

window.probes = {
  /** Runs a script. Gives the milliseconds that it took, and what it then fetched and shifted. */
  async start(src) {
    await afterPaint();
    performance.clearResourceTimings();
    let shift = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) shift += value;
    }).observe({ type: 'layout-shift' });
    await new Promise((onload) =>
      document.head.append(Object.assign(document.createElement('script'), { src, onload })),
    );
    await new Promise((resolve) => setTimeout(resolve, 200));
    const isAskedFor = ({ name }) => name.endsWith(src) || name.endsWith('favicon.ico');
    const fetched = performance.getEntriesByType('resource').filter((entry) => !isAskedFor(entry));
    return { time: window.took, shift, fetches: fetched.length };
  },

  /** Milliseconds from the next click to the first frame with the viewer, and to the first with its picture grown. */
  async nextClick() {
    const { timeStamp } = await new Promise((resolve) => addEventListener('click', resolve, true));
    const hasGrown = () =>
      [...viewerRoot().querySelectorAll('img')].some((image) => image.getBoundingClientRect().width > 155);
    do await afterPaint();
    while (!viewerRoot()?.querySelector('img'));
    const firstFrame = performance.now() - timeStamp;
    while (!hasGrown()) await afterPaint();
    return { firstFrame, firstMotion: performance.now() - timeStamp };
  },

  /** The elements in the viewer and the area of its picture, once it has opened and loaded the neighbours. */
  async inspectOpen() {
    await new Promise((resolve) => setTimeout(resolve, 1500));
    const image = viewerRoot().querySelector('[part=image], [aria-hidden=false] img:not(.pswp__img--placeholder)');
    const { width, height } = image.getBoundingClientRect();
    return { nodes: viewerRoot().querySelectorAll('*').length, area: width * height };
  },
};
