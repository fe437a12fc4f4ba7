import assert from 'node:assert/strict';
import { createMongoAbility } from '@casl/ability';
import { permittedFieldsOf } from '@casl/ability/extra';
import { createEnforcer, defineResource } from '@bylaw/core';
import type { Settings, Suite } from '../harness.js';
import { CASL_OPTIONS } from '../peers.js';
import { judge, parsed, race } from '../race.js';

type Row = Record<string, unknown>;

const CORE = ['id', 'name', 'owner', 'visibility', 'protected', 'size'];
const SECTIONS = Array.from({ length: 20 }, (_, i) => ({
  prefix: `x_group${i}_`,
  role: i % 3 === 0 ? 'admin' : 'member',
}));

const subjects = defineResource({ name: 'subject', core: CORE });
const protections = SECTIONS.map(
  ({ prefix, role }) =>
    `[^${prefix}]\ncreate = ${role}\nread = ${role}\nupdate = ${role}\ndelete = ${role}\n`,
).join('\n');

/** 1,000 resources of 30 properties, whose names come in `shapes` different sets. */
function rowsOf(shapes: number): Row[] {
  const rows = Array.from({ length: 1000 }, (_, i) => {
    const meta = Array.from(
      { length: 24 },
      (_, m) => [`x_group${(m + (i % shapes)) % 20}_p${m}`, `value ${i} ${m}`] as const,
    );
    return {
      id: `s${i}`,
      name: `Subject ${i}`,
      owner: 'p1',
      visibility: 'private',
      protected: false,
      size: i,
      ...Object.fromEntries(meta),
    };
  });
  return parsed(rows);
}

function measure(shapes: number, settings: Settings): boolean {
  const rows = rowsOf(shapes);
  const enforcer = createEnforcer({ protections });
  const viaBylaw = (): Row[] => {
    const access = enforcer.for({ roles: ['member'] });
    return rows.map((row) => access.read(subjects, row));
  };

  // CASL cannot find names by a pattern here, so it is given them all in advance.
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const open = SECTIONS.filter(({ role }) => role === 'member');
  const fields = [
    CORE,
    ...open.map(({ prefix }) => names.filter((name) => name.startsWith(prefix))),
  ];
  const ability = createMongoAbility(
    fields.map((some) => ({ action: 'read', subject: 'Subject', fields: some })),
    CASL_OPTIONS,
  );
  const options = {
    fieldsFrom: (rule: { fields?: string[] | undefined }): string[] => rule.fields ?? [],
  };
  const viaCasl = (): Row[] =>
    rows.map((row) => {
      const picked: Row = {};
      for (const name of permittedFieldsOf(ability, 'read', row, options))
        if (name in row) picked[name] = row[name];
      return picked;
    });
  assert.deepEqual(viaBylaw(), viaCasl());

  const repeated = (work: () => { length: number }) => (count: number) => {
    let length = 0;
    for (let n = 0; n < count; n += 1) length += work().length;
    return length;
  };
  console.log(
    `  1,000 resources, with ${shapes === 1 ? 'the same names' : `${shapes} sets of names`}:`,
  );
  const [bylaw = NaN, casl = NaN, json = NaN] = race(
    [
      { name: 'Bylaw, access.read', run: repeated(viaBylaw) },
      { name: 'CASL, permittedFieldsOf and a pick', run: repeated(viaCasl) },
      { name: 'JSON.stringify', run: repeated(() => JSON.stringify(rows)) },
    ],
    settings,
  );
  return [
    judge('Times faster than CASL', casl / bylaw, { least: 3 }),
    judge('Times the cost of JSON.stringify', bylaw / json, { most: 1 }),
  ].every(Boolean);
}

export const run: Suite = (settings) =>
  Promise.resolve([1, 20].map((shapes) => measure(shapes, settings)).every(Boolean));
