import 'reflect-metadata';
import type { Enforcer } from '@bylaw/core';
import { BYLAW_ENFORCER } from '@bylaw/nestjs';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { GRACE_MS, loadSigningKey, type Service } from 'bylaw-example-kit';
import { authenticate } from './auth/authenticate.js';
import { openDatabase } from './database/database.js';
import { logDecisions } from './decision-log.js';
import { serveOpenApi } from './http/openapi.js';
import { ProblemFilter } from './http/problem.filter.js';
import { RegistryModule } from './registry.module.js';
import { addSamples, SAMPLE_CALLERS, SAMPLE_ID } from './samples/samples.js';
import { describeTour } from './samples/tour.js';
import type { Settings } from './settings.js';
import { SubjectStore } from './subjects/subject.store.js';

export async function startRegistry(settings: Settings): Promise<Service> {
  const key = loadSigningKey(settings);
  const { database, isNew } = openDatabase(settings.dataDir);
  let app: NestExpressApplication | undefined;

  async function stop(): Promise<void> {
    const deadline = setTimeout(() => app?.getHttpServer().closeAllConnections(), GRACE_MS);
    await app?.close();
    clearTimeout(deadline);
    await database.destroy();
  }

  try {
    if (isNew && settings.samples) await addSamples(database);

    app = await NestFactory.create<NestExpressApplication>(
      RegistryModule.forRoot(settings, database, key),
      {
        abortOnError: false,
        bodyParser: false,
        logger: ['fatal', 'error', 'warn'],
        // Held until it listens, so a failed start is reported once and without Nest's stack.
        bufferLogs: true,
        autoFlushLogs: false,
      },
    );
    app.disable('x-powered-by');
    app.use(authenticate(key));
    app.useBodyParser('json', { type: ['json', '+json'], limit: '1mb' });
    app.useGlobalFilters(new ProblemFilter());
    serveOpenApi(app);
    const enforcer = app.get<Enforcer>(BYLAW_ENFORCER);
    logDecisions(enforcer, settings.logLevel);
    await app.listen(settings.port, settings.host);
    app.flushLogs();

    const url = await app.getUrl();
    const sample = await app.get(SubjectStore).find(SAMPLE_ID, SAMPLE_CALLERS.owner.project_id);
    const tour = settings.samples && sample ? await describeTour(url, key) : undefined;
    let stopping: Promise<void> | undefined;
    return { url, tour, enforcer, close: () => (stopping ??= stop()) };
  } catch (error) {
    await stop();
    throw error;
  }
}
