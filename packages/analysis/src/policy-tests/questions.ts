import {
  ANY_ACTION,
  ATTACH,
  CRUD,
  normalizePath,
  OPERATIONS,
  type Place,
  type Policy,
  type Reporter,
  type ScalarNode,
} from '@bylaw/core/internal';
import { actionsIn } from '../clauses.js';
import { requestIn } from '../matrix/cells.js';
import type { CaseQuestion } from './suite.js';

/** Reads what a case asks. A misspelled name would be denied, and so pass every "deny". */
export class QuestionReader {
  readonly #actions: ReadonlySet<string>;
  readonly #requestActions: ReadonlySet<string>;
  readonly #relations: ReadonlySet<string>;

  /** `declared` are the actions that the policy does not name, and that the file vouches for. */
  constructor(
    readonly policy: Policy,
    declared: readonly string[],
    readonly reporter: Reporter,
  ) {
    const { all } = policy.statements;
    const named = all.flatMap(({ action, condition }) => [
      action,
      ...condition.shares.map((share) => share.action),
      ...condition.clauses.flatMap(actionsIn),
    ]);
    const custom = named.filter((action) => action !== ANY_ACTION && action !== ATTACH);
    this.#actions = new Set([...policy.rules.keys(), ...declared]);
    this.#requestActions = new Set([...CRUD, ...custom, ...declared]);
    this.#relations = new Set(all.flatMap(({ attachment }) => attachment?.relation ?? []));
  }

  read(node: ScalarNode): CaseQuestion | undefined {
    const { text } = node;
    const request = requestIn(this.policy, text);
    if (request) return this.#request(node, request.action, request.path);
    const [, operation, name] = /^(\S+) +property +(.+)$/s.exec(text) ?? [];
    if (operation && name && !this.#actions.has(text)) return this.#property(node, operation, name);
    return this.checkAction(text, node) ? { kind: 'rule', action: text } : undefined;
  }

  checkAction(action: string, place: Place): boolean {
    return this.#check(action, this.#actions, place, 'action', DECLARE);
  }

  /** The action of a property or a relation falls to no default, so it would hide from everyone. */
  checkGuard(action: string, place: Place, of = ''): void {
    const hint = 'Add a rule for it. If it is meant to have none, list it under "actions".';
    if (of === '') this.#check(action, this.#actions, place, 'action', hint);
    else this.reporter.about(of, () => this.checkGuard(action, place));
  }

  checkRelation(key: ScalarNode): void {
    if (this.#relations.has('*')) return;
    this.#check(key.text, this.#relations, key, 'relation', 'No attach statement names it.');
  }

  #request(node: ScalarNode, action: string, path: string): CaseQuestion | undefined {
    if (this.policy.statements.all.length === 0) return this.#lacks(node, 'statements');
    if (!this.#check(action, this.#requestActions, node, 'action', DECLARE)) return undefined;
    try {
      return { kind: 'request', action, path: normalizePath(path).text };
    } catch (error) {
      const hint = 'Such a request gets 400 before any statement is asked.';
      this.reporter.error(node, { code: 'invalid-value', message: (error as Error).message, hint });
      return undefined;
    }
  }

  #property(node: ScalarNode, written: string, name: string): CaseQuestion | undefined {
    if (!this.policy.protections) return this.#lacks(node, 'protections');
    this.#check(written, new Set(OPERATIONS), node, 'operation', `Use ${OPERATIONS.join(', ')}.`);
    const operation = OPERATIONS.find((one) => one === written);
    return operation && { kind: 'property', operation, name };
  }

  #lacks(node: ScalarNode, what: string): undefined {
    this.reporter.error(node, {
      code: `no-${what}`,
      message: `"${node.text}" asks the ${what}, but the policy has none`,
      hint: `Load the ${what} too.`,
    });
    return undefined;
  }

  #check(
    name: string,
    known: ReadonlySet<string>,
    place: Place,
    what: string,
    otherwise: string,
  ): boolean {
    if (known.has(name)) return true;
    const hint = this.reporter.suggest(name, known, otherwise);
    this.reporter.error(place, {
      code: `unknown-${what}`,
      message: `unknown ${what} "${name}"`,
      hint,
    });
    return false;
  }
}

const DECLARE =
  'If the service asks for it though the policy does not name it, list it under "actions".';
