import type { View } from 'myriapod';
import { adoptStyles } from '../ui/adopt-styles.js';
import { element } from '../ui/element.js';

/** A page with a style sheet of its own. The signal aborts when the visitor leaves. */
export function pageView(className: string, css: string, fill: (page: HTMLElement, signal: AbortSignal) => void): View {
  return {
    mount(outlet) {
      const visit = new AbortController();
      adoptStyles(outlet, css);
      fill(outlet.appendChild(element('div', className)), visit.signal);
      return () => visit.abort();
    },
  };
}
