import { describeContract } from '@bylaw/adapter-contract';
import Koa from 'koa2';
import { harnessOf } from './harness.js';

describeContract(harnessOf('Koa 2', Koa));
