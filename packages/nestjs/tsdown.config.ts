import { defineConfig } from 'tsdown';
import { library } from '../../tsdown.base.ts';

// Jest cannot run `import()`, with which the optional peers are loaded.
export default defineConfig({ ...library, outputOptions: { dynamicImportInCjs: false } });
