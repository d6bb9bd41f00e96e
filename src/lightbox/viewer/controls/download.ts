import type { Fetching } from '../../picture.js';

/** Milliseconds that the browser has to start reading a file that we made. */
const BLOB_LIFETIME = 60_000;

/** Whether a link's `download` attribute works for this address. Browsers ignore it for other sites' files. */
export const isDownloadable = (url: string): boolean =>
  /^(data|blob):/.test(url) || url.startsWith(`${location.origin}/`);

/** Saves a drawing, or another site's file. If that site does not let us read it, it opens in a new tab. */
export async function saveFile(file: string | Blob, { crossOrigin, referrerPolicy }: Fetching): Promise<void> {
  const link = Object.assign(document.createElement('a'), { target: '_blank', rel: 'noopener', referrerPolicy });
  try {
    const blob = typeof file === 'string' ? await read(file) : file;
    link.download =
      typeof file === 'string' ? decodeURIComponent(new URL(file).pathname.replace(/.*\//, '')) : 'diagram.svg';
    link.href = URL.createObjectURL(blob);
    setTimeout(() => URL.revokeObjectURL(link.href), BLOB_LIFETIME);
  } catch {
    link.href = file as string;
  }
  link.click();

  async function read(url: string): Promise<Blob> {
    const credentials = crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
    const response = await fetch(url, { credentials, referrerPolicy: referrerPolicy as ReferrerPolicy });
    if (!response.ok) throw new Error(`Lightbox: ${url} answered ${response.status}.`);
    return response.blob();
  }
}
