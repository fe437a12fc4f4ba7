import { startRegistry } from './registry.js';
import { readSettings } from './settings.js';

try {
  const registry = await startRegistry(readSettings(process.env));
  // Ctrl-C under npm delivers the signal twice, so the handler stays on; closing twice is safe.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void registry.close());
  // Bylaw itself logs a reload that fails.
  registry.enforcer.on('reload', ({ version }) => {
    console.log(`The policy was reloaded. Version ${version} is in force.`);
  });
  const tour = registry.tour === undefined ? '' : `\n\n${registry.tour}\n`;
  console.log(`The registry is listening on ${registry.url}${tour}`);
} catch (error) {
  console.error(`The registry cannot start.\n${(error as Error).message}`);
  process.exitCode = 1;
}
