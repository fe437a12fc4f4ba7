import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { rowsIn, TABLE } from './model.js';
import { openDatabase } from './sqlite.js';

const SCHEMA = `
  generator client {
    provider = "prisma-client-js"
    output = "client"
  }
  datasource db {
    provider = "sqlite"
  }
  model account {
    id Int @id
    name String?
    ownerId String?
    owner owner? @relation(fields: [ownerId], references: [id])
    visibility String?
    password String?
    plan Json?
    address Json?
    secret String?
    fixed String?
    token String?
  }
  model owner {
    id String @id
    balance Decimal
    limit Decimal
    since DateTime
    accounts account[]
  }`;

export async function withPrisma() {
  const { db, file, remove } = openDatabase();
  db.exec(`${TABLE};
    CREATE TABLE owner (id TEXT PRIMARY KEY, balance DECIMAL, "limit" DECIMAL, since DATETIME)`);
  const cache = join(import.meta.dirname, '../../node_modules/.cache');
  await mkdir(cache, { recursive: true });
  const cwd = await mkdtemp(join(cache, 'prisma-'));
  await writeFile(join(cwd, 'schema.prisma'), SCHEMA);
  const require = createRequire(import.meta.url);
  // Without the first of these, generating downloads an engine that it does not use.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  await promisify(execFile)(
    process.execPath,
    [require.resolve('prisma/build/index.js'), 'generate'],
    {
      cwd,
      env: { ...process.env, ...offline },
    },
  );
  const { Prisma, PrismaClient } = require(join(cwd, 'client'));
  const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${file}` }) });
  for (const id of ['u1', 'u2']) {
    await prisma.owner.create({ data: { id, balance: '12.50', limit: 100, since: new Date(0) } });
  }
  return {
    ...rowsIn(db),
    prisma,
    Decimal: Prisma.Decimal,
    hidesPassword: false,
    load: () => prisma.account.findUnique({ where: { id: 1 } }),
    save: (row, data) => prisma.account.update({ where: { id: row.id }, data }),
    async close() {
      await prisma.$disconnect();
      await rm(cwd, { recursive: true });
      remove();
    },
  };
}
