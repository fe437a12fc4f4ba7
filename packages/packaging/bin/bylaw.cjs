#!/usr/bin/env node
// The umbrella's command. In a checkout it runs the workspace's own, of which dist/ has only a copy.
const { existsSync } = module.require('node:fs');

const own = `${__dirname}/../../cli/bin/bylaw.cjs`;
module.require(existsSync(own) ? own : '../../../dist/packages/cli/bin/bylaw.cjs');
