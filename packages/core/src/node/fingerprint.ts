import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** The names in a policy directory that count, in the order in which they apply. */
export async function policyFileNames(directory: string): Promise<string[]> {
  const names = (await readdir(directory)).filter((name) => !name.startsWith('.'));
  // By code point, as Python sorts. JavaScript's own order differs outside the basic plane.
  return names.sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
}

/** A text that changes whenever a file does, or a file in a directory. It follows links. */
export async function fingerprint(path: string, descend = true): Promise<string> {
  try {
    const stats = await stat(path, { bigint: true });
    if (!stats.isDirectory()) return [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
    if (!descend) return 'directory';
    const names = await policyFileNames(path);
    const prints = await Promise.all(names.map((name) => fingerprint(join(path, name), false)));
    return JSON.stringify([names, prints]);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? 'unreadable';
  }
}
