import type { StatementValue } from '../condition/condition.js';
import { findStray } from '../source/causes.js';
import { readFields, readText } from '../source/fields.js';
import { isNull, scalarOf, type MapNode, type Node, type ScalarNode } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import { readAction } from './action.js';
import { ANY_ACTION, ATTACH, type Clause, type Clauses, type Share } from './statement.js';

const SKIP = 'skip_tenant_domain_check';
const MATCH_TYPES = ['eq', 'neq'];

const WORDS = ['is_owner', 'is_domain_owner', 'same_tenancy'] as const;
const FORMS = 'is_owner, is_domain_owner, and, or, match, "type: property" and "type: belongs_to"';

/** Reads one list of conditions. What it cannot read is reported, and left out. */
export class ClauseReader {
  readonly #shares: Share[] = [];
  #hasOwner = false;
  /** Whether the list holds the flag `skip_tenant_domain_check`. */
  skipsTenancy = false;

  constructor(
    /** The statement's action. */
    readonly action: string,
    /** Whether the list is about the related resource of an attach statement. */
    readonly isTarget: boolean,
    readonly reporter: Reporter,
  ) {}

  read(node: Node | undefined): Clauses {
    if (node === undefined) return { clauses: [], shares: [] };
    const clauses = this.#list(node, true);
    if (this.#shares.length > 0 && !this.#hasOwner) {
      const hint = 'Add is_owner. Without it, the resources of every tenant are open.';
      this.reporter.warn(node, {
        code: 'no-effect',
        message: 'belongs_to has no effect without is_owner',
        hint,
      });
    }
    return { clauses, shares: this.#shares };
  }

  #list(node: Node, isTop: boolean): Clause[] {
    if (node.type === 'list' && (isTop || node.items.length > 0)) {
      return node.items.flatMap((item) => this.#clause(item, isTop));
    }
    // An empty value is more likely a list that lost its indentation than no condition at all.
    return this.#refuse(
      node,
      'expected a list of conditions',
      'Start each with "- ", or leave the key out.',
    );
  }

  #clause(node: Node, isTop: boolean): Clause[] {
    if (node.type === 'scalar') return this.#word(node, isTop);
    if (node.type === 'list')
      return this.#refuse(node, 'a list is no condition', 'Put it under "and" or "or".');
    const type = node.entries.find(({ key }) => key.text === 'type')?.value;
    if (type) {
      const name = type.type === 'scalar' ? type.text : '';
      if (name === 'property') return this.#property(node);
      if (name === 'belongs_to') return this.#share(node, isTop);
      const hint = this.reporter.suggest(
        name,
        ['property', 'belongs_to'],
        `The conditions are ${FORMS}.`,
      );
      return this.#refuse(type, `unknown type of condition "${name}"`, hint, 'unknown-condition');
    }
    if (node.entries.length === 0)
      return this.#refuse(node, 'the condition is empty', `The conditions are ${FORMS}.`);
    const { and, or, match } =
      readFields(node, 'a condition', { and: [], or: [], match: [] }, [], this.reporter) ?? {};
    const clauses: Clause[] = [
      ...(and ? [{ kind: 'and', clauses: this.#list(and, false) } as const] : []),
      ...(or ? [{ kind: 'or', clauses: this.#list(or, false) } as const] : []),
      ...(match ? this.#match(match) : []),
    ];
    return clauses.length > 1 ? [{ kind: 'and', clauses }] : clauses;
  }

  #word(node: ScalarNode, isTop: boolean): Clause[] {
    const kind = WORDS.find((word) => word === node.text);
    if ((kind === 'same_tenancy' || node.text === SKIP) && !this.isTarget) {
      const hint = `It belongs in the target_condition of an ${ATTACH} statement.`;
      return this.#refuse(node, `${node.text} is about a related resource`, hint);
    }
    this.#hasOwner ||= kind === 'is_owner';
    if (kind) return [{ kind }];
    if (node.text !== SKIP) {
      const hint =
        findStray(node.text)?.hint ??
        this.reporter.suggest(node.text, [...WORDS, SKIP], `The conditions are ${FORMS}.`);
      return this.#refuse(node, `unknown condition "${node.text}"`, hint, 'unknown-condition');
    }
    this.skipsTenancy = true;
    return isTop
      ? []
      : this.#refuse(node, `${SKIP} is a flag, not a condition`, 'Move it out of "and" and "or".');
  }

  #share(node: MapNode, isTop: boolean): Clause[] {
    const keys = { type: [], action: [], tenant_id: [], tenant_name: [] };
    const fields = readFields(node, 'belongs_to', keys, [], this.reporter) ?? {};
    const given = fields.tenant_id ?? fields.tenant_name;
    if (!given || (fields.tenant_id && fields.tenant_name)) {
      return this.#refuse(
        node,
        'belongs_to takes one of tenant_id and tenant_name',
        'Give exactly one.',
      );
    }
    if (!isTop)
      return this.#refuse(
        node,
        'belongs_to widens is_owner, and is no condition itself',
        'Move it out of "and" and "or".',
      );
    const tenant = readText(given, 'the tenant', this.reporter);
    if (!tenant) return [];
    if (/[*|[\\^$]/.test(tenant.text)) {
      const hint = 'Write one belongs_to for each tenant.';
      this.reporter.warn(tenant, {
        code: 'no-effect',
        message: 'belongs_to names a tenant exactly, not by a pattern',
        hint,
      });
    }
    const property = fields.tenant_id ? 'tenant_id' : 'tenant_name';
    const action = this.#ownAction(fields.action);
    if (fields.tenant_name && [action, this.action].includes('create')) {
      const message = 'belongs_to by tenant_name admits no create';
      this.reporter.warn(tenant, { code: 'no-effect', message, hint: 'Use tenant_id.' });
    }
    this.#shares.push({ action, property, value: tenant.text });
    return [];
  }

  #property(node: MapNode): Clause[] {
    const keys = { type: [], action: [], match: [] };
    const { action: own, match } =
      readFields(node, 'a property condition', keys, ['match'], this.reporter) ?? {};
    if (!match) return [];
    if (match.type !== 'map' || match.entries.length === 0) {
      return this.#refuse(
        match,
        '"match" must map properties to their values',
        'Write it as "status: ACTIVE", indented under "match".',
      );
    }
    const action = this.#ownAction(own);
    const mayBeUpdate = [action, this.action].every(
      (one) => one === 'update' || one === ANY_ACTION,
    );
    const clauses = match.entries.flatMap(({ key, value }): Clause[] => {
      const property = readText(key, 'a property', this.reporter)?.text ?? '';
      if (value.type !== 'map')
        return [{ kind: 'match', property, negated: false, values: this.#values(value) }];
      if (!mayBeUpdate) {
        return this.#refuse(
          value,
          'a map from stored to next values is only for update',
          'List the allowed values instead.',
        );
      }
      // JSON has only text as keys, so "1" and "true" also stand for the number and the boolean.
      const from = (one: ScalarNode): StatementValue[] => [
        ...new Set([
          one.text,
          ...(/^(?:true|false|-?\d+)$/.test(one.text) || one.plain
            ? this.#values({ ...one, plain: true })
            : []),
        ]),
      ];
      const steps = value.entries.map((step) => ({
        from: from(step.key),
        to: this.#values(step.value),
      }));
      return [{ kind: 'transition', property, steps }];
    });
    const clause: Clause = { kind: 'and', clauses };
    return [action === ANY_ACTION ? clause : { kind: 'for', action, clause }];
  }

  #match(node: Node): Clause[] {
    const keys = { property: [], type: [], value: [] };
    const fields = readFields(node, '"match"', keys, ['property', 'type', 'value'], this.reporter);
    if (!fields?.property || !fields.type || !fields.value) return [];
    const property = readText(fields.property, 'the property', this.reporter)?.text ?? '';
    const type = fields.type.type === 'scalar' ? fields.type.text : '';
    if (MATCH_TYPES.includes(type)) {
      return [
        { kind: 'match', property, negated: type === 'neq', values: this.#values(fields.value) },
      ];
    }
    return this.#refuse(
      fields.type,
      `unknown type of match "${type}"`,
      `Use ${MATCH_TYPES.join(' or ')}.`,
      'unknown-condition',
    );
  }

  #values(node: Node): StatementValue[] {
    return (node.type === 'list' ? node.items : [node]).flatMap((item): StatementValue[] => {
      if (item.type !== 'scalar' || item.tag !== undefined) {
        return this.#refuse(
          item,
          'expected a text, a number or a boolean',
          'Put text that starts with a sign in quotes.',
        );
      }
      const [stray, value] = [findStray(item.text), scalarOf(item)];
      if (stray) this.reporter.error(item, stray);
      if (typeof value === 'number' && Number.isInteger(value) && !Number.isSafeInteger(value)) {
        return this.#refuse(
          item,
          'this number is too large to compare exactly',
          'Store it as text, and quote it here.',
        );
      }
      if (isNull(item))
        this.#refuse(
          item,
          'no property equals null, or differs from it',
          'Give a value. For the text, write "null" in quotes.',
        );
      return value === null ? [] : [value];
    });
  }

  #ownAction(node: Node | undefined): string {
    const action = node ? (readAction(node, this.reporter) ?? ANY_ACTION) : ANY_ACTION;
    // A related resource is read, whatever is done to the one that refers to it.
    if (this.isTarget && action === 'read') return ATTACH;
    if (node && ![action, this.action].includes(ANY_ACTION) && action !== this.action) {
      const message = `this is for ${action}, but the statement is for ${this.action}`;
      this.reporter.warn(node, {
        code: 'no-effect',
        message,
        hint: 'Remove "action" here, or correct it.',
      });
    }
    return action;
  }

  #refuse(node: Node, message: string, hint: string, code = 'invalid-condition'): never[] {
    this.reporter.error(node, { code, message, hint });
    return [];
  }
}
