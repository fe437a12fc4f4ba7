import { describeContract } from '@bylaw/adapter-contract';
import express from 'express';
import { harnessOf } from './harness.js';

describeContract(harnessOf('Express 5', express));
