import { join } from 'node:path';
import { findProgram, HOST, startServer, type Server } from './server.js';

export function startMariaDb(): Promise<Server> {
  return startServer(async (site) => {
    const common = ['--no-defaults', `--datadir=${join(site.directory, 'data')}`];
    await site.run(findProgram('mariadb-install-db', 'mariadb-server'), [
      ...common,
      '--skip-test-db',
      '--skip-name-resolve',
    ]);
    const setup = [
      'CREATE DATABASE bylaw CHARACTER SET utf8mb4;',
      `CREATE USER bylaw@'${HOST}' IDENTIFIED BY '${site.password}';`,
      `GRANT ALL ON bylaw.* TO bylaw@'${HOST}';`,
    ];
    return {
      program: findProgram('mariadbd', 'mariadb-server', ['/usr/sbin']),
      args: [
        ...common,
        `--bind-address=${HOST}`,
        `--port=${site.port}`,
        `--socket=${join(site.directory, 'socket')}`,
        `--init-file=${await site.write('setup.sql', setup.join('\n'))}`,
        '--skip-name-resolve',
        '--innodb-flush-log-at-trx-commit=0',
      ],
      ready: /ready for connections/,
      signal: 'SIGTERM',
      url: `mysql://bylaw:${site.password}@${HOST}:${site.port}/bylaw`,
    };
  });
}
