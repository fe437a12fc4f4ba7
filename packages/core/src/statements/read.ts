import { group, type Condition } from '../condition/condition.js';
import { readFields, readText, readTexts } from '../source/fields.js';
import { isNull, scalarOf, type Node } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import { locationOf } from '../source/source.js';
import { readAction } from './action.js';
import { ClauseReader } from './clauses.js';
import { StatementPattern, type Anchoring } from './pattern.js';
import {
  ANY_ACTION,
  ATTACH,
  TOKEN_SCOPES,
  type Attachment,
  type PropertyList,
  type Statement,
} from './statement.js';

const NOBODY = 'Nobody';
const ATTACH_KEYS = { relation_property: [], target_condition: [], skip_tenant_domain_check: [] };
const KEYS = {
  ...{
    id: [],
    description: [],
    principal: [],
    action: [],
    effect: [],
    resource: [],
    condition: [],
  },
  ...{ tenant_id: [], tenant_name: [], scope: [], ...ATTACH_KEYS },
};
type StatementFields = Partial<Record<keyof typeof KEYS, Node>>;

/** Reads the statement with a given number, counted from 1. Every problem names its id. */
export function readStatement(
  node: Node,
  order: number,
  reporter: Reporter,
): Statement | undefined {
  const named =
    node.type === 'map' ? node.entries.find(({ key }) => key.text === 'id')?.value : undefined;
  const id = named?.type === 'scalar' && named.text !== '' ? named.text : `#${order}`;
  return reporter.about(`statement "${id}"`, () => {
    const fields = readFields(node, 'a statement', KEYS, ['principal'], reporter);
    return fields && new StatementReader(node, fields, reporter).read(id, order);
  });
}

class StatementReader {
  constructor(
    readonly node: Node,
    readonly fields: StatementFields,
    readonly reporter: Reporter,
  ) {}

  read(id: string, order: number): Statement | undefined {
    const { node, fields, reporter } = this;
    const principal = fields.principal && readText(fields.principal, 'the principal', reporter);
    const isNobody = principal?.text === NOBODY;
    if (!fields.action && !isNobody)
      this.#error(node, 'it lacks "action"', 'Add one, or "*" for all.', 'missing-key');
    const action = (fields.action && readAction(fields.action, reporter)) ?? ANY_ACTION;
    const effect = this.#effect();
    const keys = { path: [], properties: [], blacklistProperties: [] };
    const resource =
      (fields.resource && readFields(fields.resource, '"resource"', keys, [], reporter)) ?? {};
    const anchoring = (wanted: Anchoring): Anchoring => (effect === 'deny' ? 'anywhere' : wanted);
    const fromStart = resource.path?.type === 'scalar' && resource.path.text.startsWith('/');
    const path =
      resource.path &&
      this.#pattern(resource.path, anchoring(fromStart ? 'start' : 'anywhere'), true);
    const tenant = this.#tenant(anchoring('whole'));
    const condition = new ClauseReader(action, false, reporter).read(fields.condition);
    const properties = this.#properties(resource.properties, resource.blacklistProperties);
    const attachment = this.#attachment(action);
    const role = isNobody ? undefined : principal?.text;
    const callers = group('and', [...roleCheck(role), ...tenantCheck(tenant), ...this.#scope()]);
    if (!principal) return undefined;

    if (effect === 'deny' && !attachment && (condition.clauses.length > 0 || properties)) {
      const hint = 'To deny only some resources or properties, narrow the allow statement instead.';
      this.#warn(
        fields.condition ?? node,
        'a deny blocks whatever its conditions and property lists',
        hint,
        'no-effect',
      );
    }
    if (isNobody && effect === 'deny') {
      this.#warn(
        principal,
        'a deny for Nobody blocks every caller',
        'To need credentials here, narrow the path that Nobody is allowed.',
      );
    } else if (isNobody && !path) {
      this.#warn(
        principal,
        'without a path, every path is open without credentials',
        'Add resource.path.',
      );
    } else if (!isNobody && /^(?:nobody|\*)$/i.test(principal.text)) {
      this.#warn(
        principal,
        `"${principal.text}" is read as the name of a role`,
        `For a path that needs no credentials, write ${NOBODY}.`,
      );
    }
    const location = locationOf(node);
    return {
      id,
      order,
      location,
      effect,
      action,
      principal: role?.toLowerCase(),
      path,
      tenant,
      callers,
      condition,
      properties,
      attachment,
    };
  }

  #effect(): Statement['effect'] {
    const { effect } = this.fields;
    if (!effect) return 'allow';
    const word = isNull(effect)
      ? ''
      : readText(effect, 'the effect', this.reporter)?.text.trim().toLowerCase();
    if (word !== undefined && word !== 'allow' && word !== 'deny') {
      this.#warn(
        effect,
        `the effect "${word}" allows, as any but "deny" does`,
        'Write allow or deny.',
      );
    }
    return word === 'deny' ? 'deny' : 'allow';
  }

  #pattern(node: Node, anchoring: Anchoring, ignoreCase: boolean): StatementPattern | undefined {
    const written = readText(node, 'a pattern', this.reporter)?.text;
    try {
      return written === undefined
        ? undefined
        : new StatementPattern(written, anchoring, ignoreCase);
    } catch (error) {
      const hint = 'Patterns have the syntax of RE2: ".*" is any text, and there is no lookaround.';
      return this.#error(node, `bad pattern: ${(error as Error).message}`, hint, 'invalid-pattern');
    }
  }

  #tenant(anchoring: Anchoring): Statement['tenant'] {
    const { tenant_id: id, tenant_name: name } = this.fields;
    if (id && name) return this.#error(name, 'it has both tenant_id and tenant_name', 'Keep one.');
    const node = id ?? name;
    const pattern = node && this.#pattern(node, anchoring, false);
    return pattern && { credential: id ? 'project_id' : 'project_name', pattern };
  }

  #scope(): Condition[] {
    const { scope } = this.fields;
    if (!scope) return [];
    const scopes = readTexts(scope, 'a scope', this.reporter);
    const hint = `The scopes are ${TOKEN_SCOPES.join(', ')}. Leave the key out for all of them.`;
    if (scopes.length === 0) this.#error(scope, 'it lists no scope', hint);
    for (const one of scopes) {
      if (!TOKEN_SCOPES.some((known) => known === one.text))
        this.#error(one, `unknown scope "${one.text}"`, hint);
    }
    const oneOf = scopes.map(({ text }) => text);
    const credential = { names: ['token_scope'], path: [] };
    return [
      {
        kind: 'credential',
        text: `scope: ${oneOf.join(', ')}`,
        credential,
        oneOf,
        onFault: 'unknown',
      },
    ];
  }

  #properties(only: Node | undefined, except: Node | undefined): PropertyList | undefined {
    if (only && except)
      return this.#error(except, 'it has both properties and blacklistProperties', 'Keep one.');
    const node = only ?? except;
    if (!node) return undefined;
    if (node.type !== 'list')
      return this.#error(node, 'expected a list of properties', 'Start each with "- ".');
    const names = readTexts(node, 'a property', this.reporter).map(({ text }) => text);
    return { kind: only ? 'only' : 'except', names: new Set(names) };
  }

  #attachment(action: string): Attachment | undefined {
    const { fields, reporter } = this;
    const {
      relation_property: property,
      target_condition: condition,
      skip_tenant_domain_check: skip,
    } = fields;
    if (action !== ATTACH) {
      const stray = property ?? condition ?? skip;
      return (
        stray &&
        this.#error(
          stray,
          `only an ${ATTACH} statement has a related resource`,
          `Set "action: ${ATTACH}", or remove this key.`,
        )
      );
    }
    if (!property || !condition) {
      return this.#error(
        this.node,
        `it lacks "${property ? 'target_condition' : 'relation_property'}"`,
        `An ${ATTACH} statement needs it.`,
        'missing-key',
      );
    }
    const relation = readText(property, 'relation_property', reporter)?.text ?? ANY_ACTION;
    if (!/^(?:\*|[^.*[\]]+(?:\.(?:\[\]|[^.*[\]]+))*)$/.test(relation)) {
      this.#error(
        property,
        `cannot read the relation "${relation}"`,
        'Write a name, "*", "a.b" or "a.[].b".',
      );
    }
    const flag = skip?.type === 'scalar' ? scalarOf(skip) : skip;
    if (skip && typeof flag !== 'boolean')
      this.#error(skip, 'expected true or false', 'Write it without quotes.');
    const reader = new ClauseReader(ATTACH, true, reporter);
    const target = reader.read(condition);
    return { relation, target, skipsTenancy: reader.skipsTenancy || flag === true };
  }

  #error(node: Node, message: string, hint: string, code = 'invalid-value'): undefined {
    this.reporter.error(node, { code, message, hint });
    return undefined;
  }

  #warn(node: Node, message: string, hint: string, code = 'doubtful-statement'): void {
    this.reporter.warn(node, { code, message, hint });
  }
}

function roleCheck(role: string | undefined): Condition[] {
  if (role === undefined) return [];
  return [
    { kind: 'role', text: `principal: ${role}`, role: { parts: [role] }, onFault: 'unknown' },
  ];
}

function tenantCheck(tenant: Statement['tenant']): Condition[] {
  if (!tenant) return [];
  const { credential, pattern } = tenant;
  const text = `${credential === 'project_id' ? 'tenant_id' : 'tenant_name'}: ${pattern.written}`;
  return [{ kind: 'pattern', text, credential: { names: [credential], path: [] }, pattern }];
}
