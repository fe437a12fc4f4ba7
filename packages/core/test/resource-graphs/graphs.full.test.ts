import { checkRandomGraphs } from './suite.js';

checkRandomGraphs(Number(process.env.RUNS ?? 10_000));
