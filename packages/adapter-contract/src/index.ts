export { send } from './client.js';
export { describeContract } from './contract.js';
export * as fixture from './fixture.js';
export * as graph from './graph/fixture.js';
export type * from './harness.js';
export { listen } from './listen.js';
export { expectOnlyTakesAway, FORMS, SHAPES } from './random-responses.js';
