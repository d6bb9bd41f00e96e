import { type BundledLanguage, bundledLanguages, getSingletonHighlighter } from 'shiki';
import { escapeHtml } from './html-text.js';

/** The classes of styles/code.css, and the TextMate scopes that get each. */
const SCOPES = {
  keyword: ['keyword', 'storage', 'entity.name.tag', 'variable.language'],
  string: ['string', 'punctuation.definition.string'],
  constant: ['constant', 'entity.other.attribute-name', 'support.type.property-name'],
  name: ['entity.name.function', 'entity.name.type', 'support.function', 'support.type'],
  comment: ['comment', 'punctuation.definition.comment'],
  plain: ['keyword.operator', 'storage.type.function.arrow', 'meta.template.expression'],
};

// Shiki speaks in colours, and a strict CSP forbids inline ones. So each colour here only stands for a class.
const colourOf = (index: number): string => `#00000${index}`;
const classes = new Map(Object.keys(SCOPES).map((name, index) => [colourOf(index), name]));
const theme = {
  name: 'classes',
  fg: '#ffffff',
  settings: Object.values(SCOPES).map((scope, index) => ({ scope, settings: { foreground: colourOf(index) } })),
};

/** src/site/copy-buttons.ts makes it work. A screen reader hears its label change. */
const COPY_BUTTON = '<button type="button" class="copy" aria-live="polite">Copy</button>';

/** A block of code as HTML. A language that Shiki does not know is left plain. */
export async function highlight(code: string, language = ''): Promise<string> {
  const inner = Object.hasOwn(bundledLanguages, language)
    ? await colourTokens(code, language as BundledLanguage)
    : escapeHtml(code);
  // It can scroll sideways, so a keyboard has to reach it.
  return `<div class="code"><pre tabindex="0"><code>${inner}</code></pre>${COPY_BUTTON}</div>\n`;
}

async function colourTokens(code: string, lang: BundledLanguage): Promise<string> {
  const highlighter = await getSingletonHighlighter({ themes: [theme], langs: [lang] });
  // With a time limit, a busy machine would build other files than a quiet one.
  const lines = highlighter.codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 });
  const span = ({ content, color = '' }: { content: string; color?: string }): string => {
    const name = classes.get(color) ?? 'plain';
    return name === 'plain' ? escapeHtml(content) : `<span class="${name}">${escapeHtml(content)}</span>`;
  };
  return lines.map((tokens) => tokens.map(span).join('')).join('\n');
}
