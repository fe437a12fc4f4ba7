import type { UserConfig } from 'tsdown';

/** Every published package ships ESM and CommonJS: Jest, the default in Nest, cannot load ESM. */
export const library: UserConfig = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20.19',
  fixedExtension: true,
  dts: true,
};
