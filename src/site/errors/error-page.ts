import { html } from 'lit-html';
import type { Context, View } from 'myriapod';
import { viewOf } from '../page.js';
import { siteUrl } from '../router.js';

export const headingOf = ({ status = 500 }: Error & { status?: number }): string =>
  status >= 500 ? 'Something broke' : 'That address will not do';

export function errorPage(error: Error & { status?: number }, { url }: Context): View {
  const { status = 500 } = error;
  const isOurFault = status >= 500;
  if (isOurFault) console.error(error);

  const page = html`
    <div class="page mishap">
      <p class="eyebrow">${status} ${url.pathname}</p>
      <h1>${headingOf(error)}</h1>
      ${isOurFault ? html`<p class="lede">This page could not be shown. If the connection dropped, try it again.</p>` : ''}
      <p class="mishap-cause">${error.message}</p>
      <p class="button-row">
        ${isOurFault ? html`<button class="button primary" @click=${() => location.reload()}>Try again</button>` : ''}
        <a class="button" href=${siteUrl('/')}>Go to the home page</a>
      </p>
    </div>
  `;
  return viewOf(page);
}
