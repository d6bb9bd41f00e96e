import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import manifest from '../package.json' with { type: 'json' };

const PLUGIN = 'myriapod-lightbox';
/** A call of `__` or of one of its escaping forms, with the note for translators that may stand above it. */
const TRANSLATED = /(?:\/\* (translators: .*?) \*\/\n[^\n]*?)?__\( '([^']+)', 'myriapod-lightbox' \)/g;
const HEADER = /^ \* (?:Plugin Name|Description): +(.*)/gm;

/** Zips the wordpress folder with the script, as WordPress's upload form takes it. */
export function packPlugin(script: string): void {
  const names = readdirSync('wordpress', { recursive: true, encoding: 'utf8' }).filter((name) => /\.\w+$/.test(name));
  const sources = names
    .sort()
    .map(
      (name) => [name, readFileSync(`wordpress/${name}`, 'utf8').replaceAll('{{version}}', manifest.version)] as const,
    );
  const files = [
    ...sources,
    [`languages/${PLUGIN}.pot`, translationTemplate(sources.map(([, text]) => text).join('\n'))],
    ['lightbox.js', script],
    ['LICENSE', readFileSync('LICENSE', 'utf8')],
  ];
  const entries = files.map(([name, text]) => [`${PLUGIN}/${name.replaceAll('\\', '/')}`, Buffer.from(text)]);
  rmSync('dist-wordpress', { recursive: true, force: true });
  mkdirSync('dist-wordpress');
  writeFileSync(`dist-wordpress/${PLUGIN}.zip`, zipSync(Object.fromEntries(entries)));
}

/** The gettext template that translators start from. Made here, so that building needs neither PHP nor gettext. */
function translationTemplate(php: string): string {
  const notes = new Map<string, string | undefined>();
  for (const [, text] of php.matchAll(HEADER)) notes.set(text!, undefined);
  for (const [, note, text] of php.matchAll(TRANSLATED)) notes.set(text!, note);
  const entries = [...notes].map(
    ([text, note]) => `${note ? `#. ${note}\n` : ''}msgid ${JSON.stringify(text)}\nmsgstr ""\n`,
  );
  const header = `Project-Id-Version: Myriapod Lightbox ${manifest.version}\nContent-Type: text/plain; charset=UTF-8\n`;
  return [`msgid ""\nmsgstr ${JSON.stringify(header)}\n`, ...entries].join('\n');
}
