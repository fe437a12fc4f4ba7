import type { Credentials } from '@bylaw/core';
import { readData, refuse } from './data.js';
import type { Reading } from './problems.js';

export type Personas = ReadonlyMap<string, Credentials>;

/** Each is a column of the grid. */
const MOST_PERSONAS = 40;

/** Credentials by name, alone or under `personas` as in a policy test. */
export function readPersonas(text: string): Reading<Personas> {
  return readData('personas', text, (root, reader) => {
    const personas = new Map<string, Credentials>();
    if (root === undefined) return personas;
    const inner =
      root.type === 'map' ? root.entries.find(({ key }) => key.text === 'personas') : undefined;
    for (const { key, value: node } of reader.entries(inner?.value ?? root, 'the personas')) {
      const name = key.text;
      if (personas.size === MOST_PERSONAS) {
        refuse(reader, node, `there are more than ${MOST_PERSONAS} personas`, 'Remove some.');
        break;
      }
      personas.set(name, reader.object(node, `the credentials of "${name}"`));
    }
    return personas;
  });
}
