import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { openFiles } from '../state/loading.js';
import { draft, viewed } from '../state/store.js';
import type { Kind } from '../workspace/workspace.js';
import { ExamplesButton } from './examples-button.js';
import { Icon } from './icon.js';
import { ShareButton } from './share-button.js';

const editor = viewed('editor');

export function Header(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const onPick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    void openFiles([...(currentTarget.files ?? [])]);
    // Otherwise picking the same file again would raise no event.
    currentTarget.value = '';
  };
  const kind = editor.value;
  return (
    <header class="top">
      <h1>
        <span class="logo" aria-hidden="true">
          §
        </span>
        Bylaw <span class="muted">playground</span>
      </h1>
      <p class="muted">Runs in your browser. Nothing is sent anywhere.</p>
      <div class="actions">
        <ExamplesButton />
        <button
          class="button"
          title="Open files, or drop them on the page"
          onClick={() => picker.current?.click()}
        >
          <Icon name="open" /> Open
        </button>
        <input ref={picker} type="file" multiple hidden onChange={onPick} />
        <button
          class="button"
          title="Download the text in this editor"
          disabled={kind === 'settings'}
          onClick={() => kind !== 'settings' && save(kind)}
        >
          <Icon name="save" /> Save
        </button>
        <ShareButton />
      </div>
    </header>
  );
}

function save(kind: Kind): void {
  const text = draft.value.texts[kind];
  const link = document.createElement('a');
  link.download = `${kind}.${kind === 'protections' ? 'conf' : /^\s*[[{]/.test(text) ? 'json' : 'yaml'}`;
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.click();
  URL.revokeObjectURL(link.href);
}
