import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

/** Collects the garbage, and gives the megabytes of heap that are left. */
export function collectGarbage(): number {
  gc();
  gc();
  return process.memoryUsage().heapUsed / 1e6;
}
