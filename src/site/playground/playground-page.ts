import { html, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { router, siteUrl } from '../router.js';
import { EXAMPLES, type Experiment, LONGEST, METHODS } from './experiment.js';
import type { Findings } from './findings.js';
import { findingsPanel } from './findings-panel.js';
import './playground.css';

export function playgroundPage(
  experiment: Experiment,
  findings: Findings,
  urlOf: (experiment: Experiment) => string,
): TemplateResult {
  function onInput({ currentTarget }: Event): void {
    const typed = Object.fromEntries(new FormData(currentTarget as HTMLFormElement));
    router.navigate(urlOf({ ...experiment, ...typed }), { replace: true });
  }

  const methods = [...new Set([...METHODS, experiment.method])];
  return html`
    <div class="page">
      <h1>Playground</h1>
      <p class="lede">
        Type some patterns and a URL, and see which route wins and why. The address holds it all, so you can share it.
      </p>
      <nav class="examples" aria-label="Examples">
        ${Object.entries(EXAMPLES).map(([name, example]) => html`<a href=${urlOf(example)} data-replace>${name}</a>`)}
      </nav>
      <div class="playground">
        <form autocomplete="off" autocapitalize="none" spellcheck="false" @input=${onInput} @submit=${stayHere}>
          <label for="routes">Patterns</label>
          <textarea
            id="routes"
            name="routes"
            rows="7"
            wrap="off"
            maxlength=${LONGEST.routes}
            aria-describedby="routes-hint"
            .value=${live(experiment.routes)}
          ></textarea>
          <p id="routes-hint" class="hint">
            One a line, in the <a href=${siteUrl('/docs/patterns')}>pattern grammar</a>. A line can start with a verb.
          </p>
          <label for="url">URL</label>
          <div class="request">
            <select name="method" aria-label="Verb">
              ${methods.map((method) => html`<option .value=${method} .selected=${live(method === experiment.method)}>${method}</option>`)}
            </select>
            <input id="url" name="url" inputmode="url" maxlength=${LONGEST.url} .value=${live(experiment.url)} />
          </div>
        </form>
        <div class="findings">${findingsPanel(findings)}</div>
      </div>
    </div>
  `;
}

function stayHere(event: Event): void {
  event.preventDefault();
}
