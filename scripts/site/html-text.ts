export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const NAMED_ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&nbsp;': ' ' };

const decodeEntities = (html: string): string =>
  html.replace(/&(?:#(\d+)|\w+);/g, (entity, code?: string) =>
    code ? String.fromCodePoint(Number(code)) : (NAMED_ENTITIES[entity] ?? entity),
  );

/** What a reader sees of HTML that the build has rendered, on one line and without the labels of buttons. */
export function textOfHtml(html: string): string {
  const withoutTags = html
    .replace(/<button.*?<\/button>/gs, '')
    .replace(/<br>/g, ' ')
    .replace(/<[^>]*>/g, '');
  return decodeEntities(withoutTags).replace(/\s+/g, ' ').trim();
}
