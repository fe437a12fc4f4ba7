import type { Enforcer } from '@bylaw/core';

/** How long requests under way get to finish at shutdown. */
export const GRACE_MS = 5000;

export interface Service {
  readonly url: string;
  /** Commands to try, for as long as the samples that they use exist. */
  readonly tour: string | undefined;
  readonly enforcer: Enforcer;
  /** Safe to call twice. */
  close(): Promise<void>;
}

/** Runs a service as this process, until a signal ends it. */
export async function runService(name: string, start: () => Promise<Service>): Promise<void> {
  try {
    const service = await start();
    // Ctrl-C under npm delivers the signal twice, so the handler stays on.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void service.close());
    // Bylaw itself logs a reload that fails.
    service.enforcer.on('reload', ({ version }) => {
      console.log(`The policy was reloaded. Version ${version} is in force.`);
    });
    const tour = service.tour === undefined ? '' : `\n\n${service.tour}\n`;
    console.log(`${name} is listening on ${service.url}${tour}`);
  } catch (error) {
    console.error(`${name} cannot start.\n${(error as Error).message}`);
    process.exitCode = 1;
  }
}
