// Loaded into the registry's process, to tell its parent how many MB of the heap are in use:
// in all, and without the machine code that V8 has compiled.
import { getHeapCodeStatistics } from 'node:v8';

process.on('message', () => {
  globalThis.gc();
  globalThis.gc();
  const used = process.memoryUsage().heapUsed;
  const code = getHeapCodeStatistics().code_and_metadata_size;
  process.send({ all: used / 1e6, data: (used - code) / 1e6 });
});
process.on('disconnect', () => process.exit());
