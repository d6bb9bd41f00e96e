import type { View } from 'myriapod';
import editorCss from '../editor/editor.css?inline';
import { mountEditor } from '../editor/editor.js';
import { adoptStyles } from '../ui/adopt-styles.js';
import { framedPage } from './game-page.js';
import type { Links } from './links.js';

export function editorPage(links: Links, remix: string | undefined): View {
  return framedPage(links, { heading: 'Level editor' }, (page, signal) => {
    adoptStyles(page, editorCss);
    mountEditor(page, { remix, levelUrl: links.level, replayUrl: links.replay }, signal);
  });
}
