import type { Resource, WriteMode } from '../../resources/types.js';
import type { Message } from '../types.js';

/** The mode that a method and a content type imply. A POST to a stored object changes that object. */
export function impliedMode(
  method: string,
  message: Message | undefined,
  isStored: () => boolean,
): WriteMode | false {
  switch (method.toUpperCase()) {
    case 'POST':
      return isStored() ? 'merge' : 'create';
    case 'PUT':
      return 'replace';
    case 'PATCH':
      return /^[^;]*json-patch/i.test(String(message?.headers['content-type'])) ? 'patch' : 'merge';
    default:
      return false;
  }
}

/** For a POST that only the parameters of its path have made a merge. */
export function adviceOnPost({ name }: Resource): string {
  return (
    `a POST with a body was checked as a change to the ${name} that the loader found, since its ` +
    `path has parameters. If it creates a new ${name}, give the route "mode: 'create'", and a ` +
    `"target" for what the server fills in. If it changes that one, say "mode: 'merge'".`
  );
}
