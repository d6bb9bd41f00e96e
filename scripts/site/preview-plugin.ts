import type { Plugin } from 'vite';

/**
 * Gives the picture of a link's preview a whole address, which some chats insist on. The build cannot know where the
 * site will be, so it is told: `SITE_ORIGIN=https://example.org npm run build`.
 */
export function linkPreviews(origin = process.env.SITE_ORIGIN): Plugin {
  if (origin && !/^https?:\/\/[^/]/.test(origin)) {
    throw new Error(`SITE_ORIGIN is "${origin}". Write it as a whole address, such as https://example.org.`);
  }
  const complete = (html: string) =>
    html.replace(/(?<=property="og:image" content=")[^"]+/, (path) => (origin ? new URL(path, origin).href : path));
  return { name: 'link-previews', apply: 'build', transformIndexHtml: { order: 'post', handler: complete } };
}
