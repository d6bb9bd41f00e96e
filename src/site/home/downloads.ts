import { html } from 'lit-html';

// A glob finds nothing where an import would fail: `npm start` runs before the package is built.
const files = import.meta.glob<string>(['/dist/lightbox.js', '/dist-wordpress/*.zip'], {
  query: '?url',
  import: 'default',
  eager: true,
});

export const downloads = Object.entries(files).map(([file, url]) => {
  const name = file.split('/').at(-1)!;
  return html`<a href=${url} download=${name}>${name.endsWith('.zip') ? 'WordPress plugin' : `Download ${name}`}</a>`;
});
