import { ANY_ACTION, ATTACH, CRUD, type Policy, type Statement } from '@bylaw/core/internal';
import { pathShapeOf } from '../shapes/statement-paths.js';
import type { ReportFinding } from './findings.js';
import type { Places } from './places.js';
import { scopesOf } from './scopes.js';
import { ShapeIndex } from '../shapes/shape-index.js';
import { covers, isOpenEnded, type Shape } from '../shapes/shape.js';

/** Reports allow statements that never decide. Attach statements all apply, so none shadows another. */
export function lintShadowedStatements(
  policy: Policy,
  places: Places,
  report: ReportFinding,
): void {
  const statements = policy.statements.all.filter(({ action }) => action !== ATTACH);
  const [denies, allows] = [new Covering(), new Covering()];
  for (const one of statements) if (one.effect === 'deny') denies.add(one, pathShapeOf(one));

  for (const statement of statements) {
    if (statement.effect === 'deny') continue;
    const shape = pathShapeOf(statement);
    const deny = denies.find(statement, shape);
    const cause = deny ?? allows.find(statement, shape);
    if (!cause) {
      allows.add(statement, shape);
      continue;
    }
    const { file, line } = cause.location;
    const other = `"${cause.id}" (${file === statement.location.file ? 'line ' : `${file}:`}${line})`;
    const isRepeat = !deny && termsOf(cause) === termsOf(statement);
    report(isRepeat ? 'note' : 'warning', places.statement(statement, 'id'), {
      code: deny ? 'denied-statement' : 'shadowed-statement',
      message: deny
        ? `statement "${statement.id}" allows nothing, since ${other} denies all of its requests`
        : `statement "${statement.id}" never decides, since ${other} matches its requests first, on ${isRepeat ? 'the same' : 'other'} terms`,
      hint: deny
        ? 'A deny wins wherever it stands. Narrow it, or remove this statement.'
        : isRepeat
          ? 'Removing it changes nothing.'
          : 'Its conditions and property list do not apply. Move it up, or narrow the other.',
    });
  }
}

function termsOf({ condition, properties }: Statement): string {
  return JSON.stringify([condition, properties?.kind, [...(properties?.names ?? [])].sort()]);
}

/** Statements, filed so that one that matches all the requests of another is found quickly. */
class Covering {
  readonly #byKey = new Map<string, ShapeIndex<{ statement: Statement; shape: Shape }>>();

  add(statement: Statement, shape: Shape): void {
    const key = statementKey(statement.principal, statement.action, statement.tenant);
    const index = this.#byKey.get(key) ?? new ShapeIndex();
    this.#byKey.set(key, index);
    index.add({ statement, shape }, shape);
  }

  find(narrow: Statement, shape: Shape): Statement | undefined {
    const scopes = scopesOf(narrow);
    const isCustom = narrow.action !== ANY_ACTION && !CRUD.includes(narrow.action);
    let first: Statement | undefined;
    for (const key of keysOver(narrow)) {
      for (const { statement, shape: wide } of this.#byKey.get(key)?.mayCover(shape) ?? []) {
        if (first && first.order < statement.order) continue;
        // A custom action's own statement may name just the collection, which `*` then does not reach.
        const isAny = statement.effect === 'allow' && statement.action === ANY_ACTION;
        if (isCustom && isAny && !isOpenEnded(wide)) continue;
        const wideScopes = scopesOf(statement);
        if (scopes.every((one) => wideScopes.includes(one)) && covers(wide, shape))
          first = statement;
      }
    }
    return first;
  }
}

function statementKey(
  principal: string | undefined,
  action: string,
  tenant: Statement['tenant'],
): string {
  return JSON.stringify([principal, action, tenant?.credential, tenant?.pattern.written]);
}

function keysOver({ principal, action, tenant }: Statement): Set<string> {
  return new Set(
    [principal, undefined].flatMap((role) =>
      [action, ANY_ACTION].flatMap((one) => [
        statementKey(role, one, tenant),
        statementKey(role, one, undefined),
      ]),
    ),
  );
}
