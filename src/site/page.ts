import { render, type TemplateResult } from 'lit-html';
import type { View } from 'myriapod';

export const titled = (name: string): string => `${name} · Myriapod`;

/** A page with a lifecycle. `start` runs once it is on show, and can give a function to call when it is left. */
export function viewOf(template: TemplateResult, start?: (outlet: Element) => unknown): View {
  return {
    mount(outlet) {
      const content = document.createDocumentFragment();
      render(template, content);
      outlet.append(content);
      return start?.(outlet);
    },
  };
}
