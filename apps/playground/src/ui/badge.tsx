import type { JSX } from 'preact';
import type { Standing } from '../engine/types.js';
import { Icon } from './icon.js';

export function Badge({ standing }: { standing: Standing }): JSX.Element {
  return (
    <span class={`badge ${standing}`}>
      <Icon name={standing} />
      <span class="word">{standing}</span>
    </span>
  );
}
