import type { JSX } from 'preact';
import { overwrite } from '../state/loading.js';
import { Dialog } from './dialog.js';

export function OverwriteDialog(): JSX.Element | null {
  if (!overwrite.value) return null;
  const { source, parts, settle } = overwrite.value;
  return (
    <Dialog title="Replace your edits?" onClose={() => settle(false)}>
      <p>
        {source} would replace your edits to the {new Intl.ListFormat('en-GB').format(parts)}. To
        keep a copy, save the text or share a link first.
      </p>
      <footer>
        <button class="button" onClick={() => settle(false)}>
          Keep my edits
        </button>
        <button class="button danger" onClick={() => settle(true)}>
          Replace
        </button>
      </footer>
    </Dialog>
  );
}
