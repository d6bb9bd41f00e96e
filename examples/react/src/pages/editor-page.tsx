import { useState } from 'react';
import type { Draft } from '../model.js';

export function EditorPage({ draft }: { draft?: Draft }) {
  const [body, setBody] = useState(draft?.body ?? '');
  return (
    // With no `action`, a form goes to the POST route of its page's address.
    <form method="post" className="column fields" data-guard="Leave without publishing?">
      <h1>{draft ? 'Edit your note' : 'A new note'}</h1>
      <label>
        Title
        <input name="title" defaultValue={draft?.title} />
      </label>
      <label>
        Text
        <textarea name="body" rows={10} value={body} onChange={({ target }) => setBody(target.value)} />
      </label>
      <div className="actions">
        <button type="submit">Publish</button>
        <span>Words: {body.match(/\S+/g)?.length ?? 0}</span>
      </div>
    </form>
  );
}
