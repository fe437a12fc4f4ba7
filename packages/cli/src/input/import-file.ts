import { pathToFileURL } from 'node:url';

/** Built as a file of its own, which launch.ts leaves to Node's loader. */
export function importFile(file: string): Promise<Record<string, unknown>> {
  return import(pathToFileURL(file).href) as Promise<Record<string, unknown>>;
}
