import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';

const require = createRequire(import.meta.url);
const yaml = dirname(require.resolve('yaml/package.json'));
const commander = dirname(require.resolve('commander'));

/** Only patterns and remote checks use these, so each is loaded when it is first used. */
const SELDOM_USED = /require\("(?:re2js|node:(?:child_process|https?|tls))"\)/g;

const common: UserConfig = {
  format: 'cjs',
  target: 'node20.19',
  fixedExtension: true,
  dts: false,
  checks: { legacyCjs: false },
};

export default defineConfig([
  { ...common, entry: ['src/launch.ts'] },
  { ...common, entry: ['src/input/import-file.ts'] },
  // The command is bundled with its libraries: loading yaml's own files takes twice as long as
  // starting Node.
  {
    ...common,
    entry: ['src/main.ts'],
    deps: { onlyBundle: ['commander', 'yaml'] },
    alias: { yaml: join(yaml, 'browser/index.js') },
    // Names stay, for the sake of stack traces.
    minify: { compress: false, mangle: false },
    plugins: [
      {
        name: 'load-late',
        resolveId: (id) =>
          id === './import-file.js' ? { id: './import-file.cjs', external: true } : null,
        renderChunk: (code) =>
          code.replace(SELDOM_USED, 'new Proxy({}, { get: (_, name) => $&[name] })'),
      },
    ],
    copy: [
      { from: join(yaml, 'LICENSE'), to: 'dist/licenses', rename: 'yaml.txt' },
      { from: join(commander, 'LICENSE'), to: 'dist/licenses', rename: 'commander.txt' },
    ],
  },
]);
