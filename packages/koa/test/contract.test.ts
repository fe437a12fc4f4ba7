import { describeContract } from '@bylaw/adapter-contract';
import Koa from 'koa';
import { harnessOf } from './harness.js';

describeContract(harnessOf('Koa 3', Koa));
