import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {{ types: string, default: string }} Files
 * @typedef {{ import: Files, require: Files }} Formats
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [packageManager]
 * @property {boolean} [private]
 * @property {string[]} [files]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, Formats | string>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, unknown>} [peerDependenciesMeta]
 * @typedef {Manifest & { directory: string }} Package
 * @typedef {Formats & { specifier: string, internal: boolean }} Entry
 */

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const PACKS = join(ROOT, 'packs');
export const SCOPE = '@bylaw/';

/** @type {(directory: string) => Package} */
export function readPackage(directory) {
  return { ...JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')), directory };
}

/** @type {(folder: string) => Package[]} */
function packagesIn(folder) {
  return readdirSync(folder)
    .map((name) => join(folder, name))
    .filter((directory) => existsSync(join(directory, 'package.json')))
    .map(readPackage);
}

/** @type {(root?: string) => Package[]} */
export function published(root = ROOT) {
  return packagesIn(join(root, 'packages')).filter((found) => !found.private);
}

/**
 * The named packages, and those of the workspace that they need in order to run.
 * @type {(names: string[]) => string[]}
 */
export function withDependencies(names) {
  const folders = ['packages', 'apps'].map((folder) => join(ROOT, folder));
  const all = new Map(folders.flatMap(packagesIn).map((found) => [found.name, found]));
  const needed = new Set(names);
  for (const name of needed) {
    const found = all.get(name);
    if (!found) throw new Error(`The workspace has no package named "${name}".`);
    for (const other of Object.keys({ ...found.dependencies, ...found.peerDependencies })) {
      if (all.has(other)) needed.add(other);
    }
  }
  return [...needed];
}

/** @type {(from: Package) => Entry[]} */
export function entriesOf({ name, exports = {} }) {
  return Object.entries(exports).flatMap(([path, formats]) =>
    typeof formats === 'string'
      ? []
      : { ...formats, specifier: name + path.slice(1), internal: path.startsWith('./internal') },
  );
}

/** @type {(from: Package) => string} */
export function tarballOf({ name, version }) {
  return join(PACKS, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
}
