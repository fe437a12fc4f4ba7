import type { JSX } from 'preact';
import { notice } from '../state/store.js';
import { DropZone } from './drop-zone.js';
import { Header } from './header.js';
import { Icon } from './icon.js';
import { OverwriteDialog } from './overwrite-dialog.js';
import { ResultsPane } from './results-pane.js';
import { SourcePane } from './source-pane.js';

export function App(): JSX.Element {
  return (
    <>
      <Header />
      <main>
        <Notice />
        <SourcePane />
        <ResultsPane />
      </main>
      <OverwriteDialog />
      <DropZone />
    </>
  );
}

function Notice(): JSX.Element {
  const shown = notice.value;
  return (
    <div class="notice" role="alert">
      {shown && (
        <div class={`banner ${shown.tone}`}>
          <Icon name={shown.tone === 'error' ? 'error' : 'note'} />
          <p>{shown.text}</p>
          <button class="link" onClick={() => (notice.value = undefined)}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
