import { describeContract } from '@bylaw/adapter-contract';
import { harnessOf } from './harness.js';

describeContract(
  harnessOf('Fastify 5, in preValidation and with a lenient router', {
    hook: 'preValidation',
    hijacks: false,
    routerOptions: {
      caseSensitive: false,
      ignoreTrailingSlash: true,
      ignoreDuplicateSlashes: true,
      useSemicolonDelimiter: true,
    },
  }),
);
