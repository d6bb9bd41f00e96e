import { html, type TemplateResult } from 'lit-html';

/** Links to the pages before and after one in a list. */
export function neighbours<Page extends { name: string; title: string }>(
  pages: readonly Page[],
  name: string,
  urlOf: (name: string) => string,
): TemplateResult {
  const index = pages.findIndex((page) => page.name === name);
  const link = (page: Page | undefined, rel: string, label: string) =>
    page && html`<a rel=${rel} href=${urlOf(page.name)}><small>${label}</small> ${page.title}</a>`;
  return html`
    <nav class="neighbours" aria-label="Previous and next">
      ${link(pages[index - 1], 'prev', 'Previous')} ${link(pages[index + 1], 'next', 'Next')}
    </nav>
  `;
}
