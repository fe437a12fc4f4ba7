import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { EXAMPLES, type Example } from '../examples/examples.js';
import { openExample } from '../state/loading.js';
import { Dialog } from './dialog.js';
import { Icon } from './icon.js';

export function ExamplesButton(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const choose = (example: Example): void => {
    setOpen(false);
    void openExample(example);
  };
  return (
    <>
      <button class="button" onClick={() => setOpen(true)}>
        <Icon name="examples" /> Examples
      </button>
      {isOpen && (
        <Dialog title="Start from an example" onClose={() => setOpen(false)}>
          {EXAMPLES.map((example) => (
            <button key={example.title} class="example" onClick={() => choose(example)}>
              <strong>{example.title}</strong> <span>{example.summary}</span>
            </button>
          ))}
          <footer>
            <button class="button" onClick={() => setOpen(false)}>
              Close
            </button>
          </footer>
        </Dialog>
      )}
    </>
  );
}
