// Loads the bundle through a cache of compiled code, since compiling it takes longer than starting
// Node, and Node 20 has no such cache of its own. It lies beside the bundle, so only someone who
// could change the code can change the cache. Where it cannot be written, the command is just slower.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const CACHE = join(__dirname, 'cache');
/** A cache holds the functions that one run has used, so each command has its own. */
const COMMAND = /^[a-z-]{1,16}$/.exec(process.argv[2] ?? '')?.[0] ?? 'other';

const nodeRequire = createRequire(__filename);
const loaded = new Map<string, { exports: unknown }>();
const uncached = new Map<string, Script>();

function load(id: string): unknown {
  // A script of our own making cannot call `import()`.
  if (!id.startsWith('./') || id.startsWith('./import-file')) return nodeRequire(id);
  let chunk = loaded.get(id);
  if (!chunk) {
    loaded.set(id, (chunk = { exports: {} }));
    const run = compile(id).runInThisContext() as (...parameters: unknown[]) => void;
    run(chunk.exports, load, chunk);
  }
  return chunk.exports;
}

function compile(id: string): Script {
  const filename = join(__dirname, id);
  // V8 itself notices only a change in the length of the source.
  const key = [id, COMMAND, process.version, process.arch, statSync(filename).ctimeMs];
  const cache = join(CACHE, key.join('-'));
  const cachedData = attempt(() => readFileSync(cache));
  const source = `(function (exports, require, module) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(cache, script);
  return script;
}

function saveCaches(): void {
  mkdirSync(CACHE, { recursive: true, mode: 0o755 });
  for (const [cache, script] of uncached) {
    const draft = `${cache}.${Math.random()}`;
    try {
      writeFileSync(draft, script.createCachedData(), { flush: true, mode: 0o644 });
      renameSync(draft, cache);
    } finally {
      rmSync(draft, { force: true });
    }
  }
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

process.on('exit', (status) => {
  if (status < 2 && uncached.size > 0) attempt(saveCaches);
});
load('./main.cjs');
