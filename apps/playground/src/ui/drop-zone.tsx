import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { openFiles } from '../state/loading.js';

/** The whole page takes dropped files. */
export function DropZone(): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
    };
    const stop = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { signal: stop.signal });
    }
    return () => stop.abort();
  }, []);
  return isOver ? <div class="drop-zone">Drop policy files to open them</div> : null;
}
