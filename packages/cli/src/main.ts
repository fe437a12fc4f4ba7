import { run } from './program.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, changes nothing about the answer.
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) console.error(`bylaw: cannot write: ${error.message}`);
    process.exit(2);
  });
}

// A custom check that never settles would otherwise end the process with 0, which is "allowed".
process.once('beforeExit', () => {
  if (process.exitCode !== undefined) return;
  console.error('bylaw: a check or a module never finished.');
  process.exitCode = 2;
});

/** `process.exit` by itself would cut short what a pipe has not taken yet. */
function exitOnceWritten(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

void run(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
  // This runs only if something keeps the process alive, such as a pool that the app's module opened.
  setTimeout(exitOnceWritten, 100).unref();
});
