import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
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
  }
  model user {
    id Int @id @default(autoincrement())
    name String?
    email String @unique
    role String @default("member")
    password String
    address Json?
    resetCode String? @default("hidden-code")
    posts post[]
    comments comment[]
  }
  model post {
    id Int @id @default(autoincrement())
    title String
    draft Boolean @default(false)
    authorId Int
    author user @relation(fields: [authorId], references: [id])
    comments comment[]
  }
  model comment {
    id Int @id @default(autoincrement())
    text String
    spam Boolean @default(false)
    postId Int
    post post @relation(fields: [postId], references: [id])
    authorId Int
    author user @relation(fields: [authorId], references: [id])
  }`;

const TABLES = `${TABLE};
  CREATE TABLE owner (id TEXT PRIMARY KEY, balance DECIMAL, "limit" DECIMAL, since DATETIME);
  CREATE TABLE user (
    id INTEGER PRIMARY KEY, name TEXT, email TEXT NOT NULL UNIQUE, role TEXT NOT NULL,
    password TEXT NOT NULL, address JSON, resetCode TEXT);
  CREATE TABLE post (id INTEGER PRIMARY KEY, title TEXT, draft BOOLEAN, authorId INTEGER);
  CREATE TABLE comment (
    id INTEGER PRIMARY KEY, text TEXT, spam BOOLEAN, postId INTEGER, authorId INTEGER)`;

const require = createRequire(import.meta.url);

/** Generating takes seconds, so the client of one schema and one version of Prisma is kept. */
async function generatedClient() {
  const [cli, runtime] = ['prisma/build/index.js', '@prisma/client'].map((one) =>
    require.resolve(one),
  );
  const key = createHash('sha256').update(`${cli}${runtime}${SCHEMA}`).digest('hex');
  const cache = join(import.meta.dirname, '../../node_modules/.cache');
  const folder = join(cache, `prisma-${key.slice(0, 16)}`);
  if (!existsSync(folder)) {
    await mkdir(cache, { recursive: true });
    const cwd = await mkdtemp(join(cache, 'prisma-'));
    await writeFile(join(cwd, 'schema.prisma'), SCHEMA);
    // Without the first of these, generating downloads an engine that it does not use.
    const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
    const env = { ...process.env, ...offline };
    await promisify(execFile)(process.execPath, [cli, 'generate'], { cwd, env });
    // The tests of another process may have got there first.
    await rename(cwd, folder).catch(() => rm(cwd, { recursive: true }));
  }
  return require(join(folder, 'client'));
}

export async function withPrisma() {
  const { db, file, remove } = openDatabase();
  db.exec(TABLES);
  const { Prisma, PrismaClient } = await generatedClient();
  const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${file}` }) });
  for (const id of ['u1', 'u2']) {
    await prisma.owner.create({ data: { id, balance: '12.50', limit: 100, since: new Date(0) } });
  }
  return {
    ...rowsIn(db),
    db,
    prisma,
    Decimal: Prisma.Decimal,
    hidesPassword: false,
    load: () => prisma.account.findUnique({ where: { id: 1 } }),
    save: (row, data) => prisma.account.update({ where: { id: row.id }, data }),
    async close() {
      await prisma.$disconnect();
      remove();
    },
  };
}
