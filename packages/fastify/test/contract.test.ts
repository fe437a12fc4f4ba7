import { describeContract } from '@bylaw/adapter-contract';
import { harnessOf } from './harness.js';

describeContract(harnessOf('Fastify 5', { hook: 'preHandler', hijacks: true, routerOptions: {} }));
