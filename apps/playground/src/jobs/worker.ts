import { changes } from '../engine/changes.js';
import { explainCell } from '../engine/explain.js';
import { attempt } from '../engine/failure.js';
import { survey } from '../engine/survey.js';
import type { Jobs } from '../engine/types.js';

const WORK: { [Job in keyof Jobs]: (question: Jobs[Job]['question']) => Jobs[Job]['answer'] } = {
  survey,
  explain: explainCell,
  changes,
};

function answer<Job extends keyof Jobs>(job: Job, question: Jobs[Job]['question']): void {
  postMessage(attempt(() => ({ answer: WORK[job](question) })));
}

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof answer>>) => answer(...data));
