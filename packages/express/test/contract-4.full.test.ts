import { describeContract } from '@bylaw/adapter-contract';
import express from 'express4';
import { harnessOf } from './harness.js';

describeContract(harnessOf('Express 4', express));
