import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Enforcer } from '@bylaw/core';
import { loadEnforcer } from '@bylaw/core/node';
import { GRACE_MS, loadSigningKey, type Service } from 'bylaw-example-kit';
import { createApp } from './app.js';
import { openDatabase } from './database.js';
import { addSamples, hasSamples } from './samples.js';
import type { Settings } from './settings.js';
import { describeTour } from './tour.js';

export async function startNetworks(settings: Settings): Promise<Service> {
  const key = loadSigningKey(settings);
  const { database, isNew } = openDatabase(settings.dataDir);
  let enforcer: Enforcer | undefined;
  let server: Server | undefined;

  async function stop(): Promise<void> {
    if (server?.listening) {
      const deadline = setTimeout(() => server?.closeAllConnections(), GRACE_MS);
      await once(server.close(), 'close');
      clearTimeout(deadline);
    }
    await enforcer?.close();
    await database.destroy();
  }

  try {
    if (isNew && settings.samples) await addSamples(database);
    const showsTour = settings.samples && (await hasSamples(database));
    enforcer = await loadEnforcer({ statementFiles: [settings.statementFile] });
    server = createApp(enforcer, database, key).listen(settings.port, settings.host);
    await once(server, 'listening');

    const { address, family, port } = server.address() as AddressInfo;
    const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
    const tour = showsTour ? await describeTour(url, key) : undefined;
    let stopping: Promise<void> | undefined;
    return { url, tour, enforcer, close: () => (stopping ??= stop()) };
  } catch (error) {
    await stop();
    throw error;
  }
}
