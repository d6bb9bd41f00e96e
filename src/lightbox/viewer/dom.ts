/** Makes an element that themes can reach as `::part(name)`. */
export function part<Tag extends keyof HTMLElementTagNameMap>(
  name: string,
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.setAttribute('part', name);
  element.append(...children);
  return element;
}

export function setAttributes<Target extends Element>(element: Target, attributes: Record<string, unknown>): Target {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

export function afterPaint(task: () => void, wait = 0): void {
  requestAnimationFrame(() => setTimeout(task, wait));
}

/** The time on the clock of events. A page may have taken the name `performance` for a variable of its own. */
export const clockTime = (): number => new Event('').timeStamp;
