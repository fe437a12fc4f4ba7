import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/main.ts', 'src/token.ts', 'src/defaults.ts'],
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
});
