import { checkRandomGraphs } from './suite.js';

checkRandomGraphs(Number(process.env.RUNS ?? 1000));
