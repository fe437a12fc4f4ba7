import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../engine/failure.js';
import { baseline, draft, notice, view } from '../state/store.js';
import { writeLink } from '../workspace/link.js';
import { Dialog } from './dialog.js';
import { Icon } from './icon.js';
import { counted } from './words.js';

export function ShareButton(): JSX.Element {
  const [link, setLink] = useState<string>();
  const share = async (): Promise<void> => {
    try {
      const workspace = { draft: draft.value, baseline: baseline.value, view: view.value };
      setLink(new URL(await writeLink(workspace), location.href).href);
    } catch (error) {
      notice.value = { tone: 'error', text: `No link was made. ${messageOf(error)}` };
    }
  };
  return (
    <>
      <button class="button primary" onClick={() => void share()}>
        <Icon name="share" /> Share
      </button>
      {link && <ShareDialog link={link} onClose={() => setLink(undefined)} />}
    </>
  );
}

function ShareDialog({ link, onClose }: { link: string; onClose: () => void }): JSX.Element {
  const [status, setStatus] = useState(counted(link.length, 'character'));
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus('Copied');
    } catch {
      setStatus('The browser refused. Select the link and copy it.');
    }
  };
  return (
    <Dialog title="Share a link" onClose={onClose}>
      <p>
        The link itself holds every text, the loaded policy and this view. Nothing is uploaded, and
        whoever has the link can read all of it.
      </p>
      <input
        type="text"
        aria-label="Link"
        readOnly
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <footer>
        <span role="status">{status}</span>
        <button class="button" onClick={onClose}>
          Close
        </button>
        <button class="button primary" onClick={() => void copy()}>
          Copy link
        </button>
      </footer>
    </Dialog>
  );
}
