import { html, type TemplateResult } from 'lit-html';
import type { Findings } from './findings.js';

const OUTCOMES = {
  won: 'Wins',
  outranked: 'Outranked',
  method: 'Wrong verb',
  constraint: 'Constraint',
  path: 'No fit',
};

function paramsTable(params: Findings['params']): TemplateResult {
  const rows = Object.entries(params).map(
    ([name, value]) =>
      html`<tr><th scope="row">${name}</th><td>${JSON.stringify(value)}</td><td>${typeof value}</td></tr>`,
  );
  return rows.length > 0 ? html`<table aria-label="Parameters">${rows}</table>` : html`<p>It has no parameters.</p>`;
}

function result({ verdicts: [best], params, trouble }: Findings): TemplateResult {
  if (trouble) return html`<h2>No answer</h2><p>${trouble}</p>`;
  if (best?.outcome === 'won') {
    return html`<h2>Line ${best.number} wins</h2><p class="winner">${best.text}</p>${paramsTable(params)}`;
  }
  const answer = best?.outcome === 'method' ? '405: the path is known, but not with this verb' : 'with its 404 page';
  return html`<h2>No route matches</h2><p>The router would answer ${answer}.</p>`;
}

function fault({ number, message }: Findings['faults'][number]): TemplateResult {
  // A PatternError goes on with the pattern, and a caret under it.
  const [problem, ...caretLines] = message.split('\n');
  return html`
    <div class="fault">
      <h2>Line ${number} has a fault</h2>
      <p>${problem}</p>
      ${caretLines.length > 0 ? html`<pre tabindex="0">${caretLines.join('\n')}</pre>` : ''}
    </div>
  `;
}

export function findingsPanel(findings: Findings): TemplateResult {
  const losers = findings.verdicts.filter(({ outcome }) => outcome !== 'won');
  return html`
    <div role="status">
      ${findings.faults.map(fault)}
      <div class="result">${result(findings)}</div>
    </div>
    <section class="losers" ?hidden=${losers.length === 0}>
      <h2>Why the others lost</h2>
      <ul>
        ${losers.map(
          ({ text, outcome, reason }) => html`
            <li><code>${text}</code> <span class="outcome is-${outcome}">${OUTCOMES[outcome]}</span> <p>${reason}</p></li>
          `,
        )}
      </ul>
    </section>
  `;
}
