import { html, type TemplateResult } from 'lit-html';
import type { UrlOf } from '../manual.js';
import type { Hit, Search } from './search-index.js';

interface Results {
  /** One line about them, which a screen reader announces. */
  summary: string;
  hits: Hit[];
}

const MAX_HITS = 20;

const note = (summary: string): Results => ({ summary, hits: [] });

export const LOADING = note('Loading…');

/** `search` is missing if its chunk could not be fetched. */
export function resultsFor(search: Search | undefined, query: string): Results {
  if (!search) return note('The search could not be fetched. Reload the page to try again.');
  if (query === '') return note('Type a task or a name, such as “redirect” or “createRouter”.');
  const hits = search(query);
  if (hits.length === 0) return note(`Nothing was found for “${query}”.`);
  if (hits.length <= MAX_HITS) return { summary: hits.length === 1 ? '1 result' : `${hits.length} results`, hits };
  return { summary: `The best ${MAX_HITS} of ${hits.length} results`, hits: hits.slice(0, MAX_HITS) };
}

function hitItem({ page, pageTitle, hash, heading, excerpt }: Hit, urlOf: UrlOf): TemplateResult {
  return html`
    <li>
      <a href=${urlOf(page, hash)}>
        <strong>${heading}</strong>
        ${hash === undefined ? '' : html`<small>in ${pageTitle}</small>`}
        <span>${excerpt.map(({ text, isMatch }) => (isMatch ? html`<mark>${text}</mark>` : text))}</span>
      </a>
    </li>
  `;
}

export const resultsList = ({ summary, hits }: Results, urlOf: UrlOf): TemplateResult => html`
  <p role="status">${summary}</p>
  <ol aria-label="Results">${hits.map((hit) => hitItem(hit, urlOf))}</ol>
`;
