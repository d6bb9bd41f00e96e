import { html } from 'lit-html';
import type { Context, View } from 'myriapod';
import { titled, viewOf } from '../page.js';
import { siteUrl } from '../router.js';

export function errorPage(error: Error & { status?: number }, { url }: Context): View {
  const { status = 500 } = error;
  const isOurFault = status >= 500;
  const heading = isOurFault ? 'Something broke' : 'That address will not do';
  if (isOurFault) console.error(error);

  const page = html`
    <div class="page mishap">
      <p class="eyebrow">${status} ${url.pathname}</p>
      <h1>${heading}</h1>
      ${isOurFault ? html`<p class="lede">This page could not be shown. If the connection dropped, try it again.</p>` : ''}
      <p class="mishap-cause">${error.message}</p>
      <p class="button-row">
        ${isOurFault ? html`<button class="button primary" @click=${() => location.reload()}>Try again</button>` : ''}
        <a class="button" href=${siteUrl('/')}>Go to the home page</a>
      </p>
    </div>
  `;
  return viewOf(page, () => {
    document.title = titled(heading);
  });
}
