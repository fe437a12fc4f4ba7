import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, HOST, startServer, type Server } from './server.js';

/** Debian keeps the programs of each version here, off the PATH. */
const DEBIAN = '/usr/lib/postgresql';

export function startPostgres(): Promise<Server> {
  return startServer(async (site) => {
    const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
    const places = versions
      .sort((a, b) => Number(b) - Number(a))
      .map((version) => join(DEBIAN, version, 'bin'));
    const data = join(site.directory, 'data');
    await site.run(findProgram('initdb', 'postgresql', places), [
      `--pgdata=${data}`,
      '--username=bylaw',
      `--pwfile=${await site.write('password', site.password)}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      '--no-sync',
    ]);
    return {
      program: findProgram('postgres', 'postgresql', places),
      args: ['-D', data, '-h', HOST, '-p', String(site.port), '-k', '', '-F'],
      ready: /ready to accept connections/,
      signal: 'SIGINT',
      url: `postgres://bylaw:${site.password}@${HOST}:${site.port}/postgres`,
    };
  });
}
