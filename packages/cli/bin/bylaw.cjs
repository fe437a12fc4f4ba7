#!/usr/bin/env node
// A package manager links only a file that exists, and dist/ is not there at the first install.
// It is CommonJS because starting Node's ES module loader would take much of the time that we have.
const { existsSync } = module.require('node:fs');

if (existsSync(`${__dirname}/../dist/launch.cjs`)) {
  module.require('../dist/launch.cjs');
} else {
  console.error('bylaw is not built yet. Run "npm run setup" in its repository.');
  process.exitCode = 2;
}
