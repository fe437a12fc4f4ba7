import assert from 'node:assert/strict';
import { createEnforcer, defineResource } from '@bylaw/core';
import { toSql, type ToSqlOptions } from '@bylaw/query';
import { startPostgres } from '@bylaw/test-servers';
import pg from 'pg';
import { compare, type Settings, type Suite } from '../harness.js';

const ROWS_PER_PROJECT = 1000;
const PAGE = 50;

const subjects = defineResource({
  name: 'subject',
  core: ['id', 'name', 'owner', 'visibility'],
  aliases: { project_id: 'owner' },
});
const enforcer = createEnforcer({
  rules: {
    own: 'role:admin or (role:reader and project_id:%(project_id)s)',
    'own or public': "rule:own or (role:reader and 'public':%(visibility)s)",
  },
});
const options: ToSqlOptions = {
  dialect: 'postgres',
  columns: { owner: 'text', visibility: 'text' },
};

const BY_HAND = [
  { action: 'own', sql: 'owner = $1' },
  { action: 'own or public', sql: "(owner = $1 OR visibility = 'public')" },
] as const;
const CASES = BY_HAND.flatMap((one) => [false, true].map((exactText) => ({ ...one, exactText })));

export const run: Suite = async (settings) => {
  const server = await startPostgres();
  const client = new pg.Client({ connectionString: server.url });
  try {
    await client.connect();
    return await measure(client, settings);
  } finally {
    await client.end();
    await server.stop();
  }
};

async function measure(client: pg.Client, { smoke }: Settings): Promise<boolean> {
  const rows = smoke ? 50_000 : 1_000_000;
  const projects = rows / ROWS_PER_PROJECT;
  await fill(client, rows, projects);
  const version = await client.query<{ server_version: string }>('SHOW server_version');
  console.log(
    `  PostgreSQL ${version.rows[0]?.server_version}, ${rows} rows, ${projects} projects, pages of ${PAGE}`,
  );

  const page = async (
    where: { sql: string; params: unknown[] },
    prefix = '',
  ): Promise<object[]> => {
    const text = `${prefix}SELECT * FROM subjects WHERE ${where.sql} ORDER BY id LIMIT ${PAGE}`;
    return (await client.query<object>(text, where.params)).rows;
  };
  const projectOf = (round: number): string => `project-${round % projects}`;

  let met = true;
  for (const { action, sql, exactText } of CASES) {
    const given = { ...options, exactText };
    // Everything that a request does is timed: the caller, the filter, the SQL and the query.
    const whereFor = (round: number): ReturnType<typeof toSql> => {
      const access = enforcer.for({ roles: ['reader'], project_id: projectOf(round) });
      return toSql(access.filter(action, subjects), given);
    };
    const subject = (round: number, prefix?: string): Promise<object[]> =>
      page(whereFor(round), prefix);
    // As in a service that has been running, whose code V8 has optimised.
    for (let round = 0; round < (smoke ? 1 : 50_000); round += 1) whereFor(round);
    const baseline = (round: number): Promise<object[]> =>
      page({ sql, params: [projectOf(round)] });

    const first = await subject(1);
    assert.equal(first.length, PAGE);
    assert.deepEqual(first, await baseline(1));
    const plan = JSON.stringify(await subject(1, 'EXPLAIN '));
    const scan = /Index (Only )?Scan (using|on) \w+/.exec(plan)?.[0];
    assert.ok(scan && !plan.includes('Seq Scan'), `The plan is no index scan: ${plan}`);

    const name = `${action}${exactText ? ', exactText' : ''} (${scan})`;
    met =
      (await compare({ name, subject, baseline, rounds: smoke ? 20 : 5000, target: 1.2 })) && met;
  }
  return met;
}

/** Each project's rows are spread over the whole table, and about one row in 100 is public. */
async function fill(client: pg.Client, rows: number, projects: number): Promise<void> {
  await client.query(`
    CREATE TABLE subjects AS
      SELECT id, md5(id::text) AS name, 'project-' || id % ${projects} AS owner,
        CASE WHEN id % 101 = 0 THEN 'public' ELSE 'private' END AS visibility
      FROM generate_series(1, ${rows}) AS id;
    ALTER TABLE subjects ADD PRIMARY KEY (id);
    CREATE INDEX subjects_owner ON subjects (owner, id);
    CREATE INDEX subjects_visibility ON subjects (visibility, id)`);
  await client.query('VACUUM ANALYZE subjects');
}
