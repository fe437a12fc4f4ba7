// Loaded into the registry's process, to tell its parent how much of the heap is in use.
process.on('message', () => {
  globalThis.gc();
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed / 1e6);
});
process.on('disconnect', () => process.exit());
