import type { Resource } from '@bylaw/core';
import { actionUsesOf, guardedOf, reachableFrom } from '@bylaw/core/internal';
import type { DataReader, Node, Place } from '@bylaw/core/internal';
import { follow, pathsIn } from './paths.js';
import type { QuestionReader } from './questions.js';
import { seenParts, type SeenPart } from './seen.js';
import { requestsOf, type Case, type CaseQuestion, type PropertyNames } from './suite.js';

export const KEYS = {
  ...{ name: [], as: [], target: [], resource: [], body: [], mode: [], related: [], answers: [] },
  ...{ next: [], create: [], context: [], now: [] },
  ...{ allow: [], deny: [], visible: [], hidden: [], dropped: [], write: [] },
};
type CaseFields = Partial<Record<keyof typeof KEYS, Node>>;

const UNUSED = 'nothing in the case uses this';

/** Refuses a case in which something would go unchecked. */
export class CaseChecker {
  /** The resources whose actions have been looked up. */
  readonly #checked = new Set<Resource>();

  constructor(
    readonly questions: QuestionReader,
    readonly reader: DataReader,
  ) {}

  check(one: Case, fields: CaseFields): void {
    const { expectations, resource, visible, hidden, dropped, write } = one;
    if (expectations.length === 0 && !visible && !hidden?.names.length && !dropped && !write) {
      const hint = 'Add "allow", "deny", "visible", "hidden", "dropped" or "write".';
      this.#error(one.place, 'the case expects nothing', hint, 'missing-key');
    }
    this.#checkWrite(one, fields);
    this.#checkCircumstances(one, fields);
    const listed = visible ?? hidden ?? dropped;
    if (listed) this.#checkRead(one, listed.place);
    if (resource && (listed ?? write)) this.#checkActions(resource, fields.resource ?? one.place);
  }

  #checkWrite(one: Case, fields: CaseFields): void {
    const { target, resource, sent, write, isNew } = one;
    const [creates, updates] = [requestsOf(one, 'create'), requestsOf(one, 'update')];
    const isStated = creates.length + updates.length > 0;
    const unsent = fields.body ? undefined : (fields.write ?? fields.mode);
    if (unsent) return this.#error(unsent, 'nothing is sent', 'Add "body".', 'missing-key');
    const given = write ? (fields.related ?? fields.body) : (fields.body ?? fields.related);
    if (!given) return;
    const isCreate = sent?.mode === 'create';
    if (!isStated && (!write || fields.related)) {
      const hint = 'Expect "create /path" or "update /path". For a body under rules, add "write".';
      this.#error(given, UNUSED, hint);
    } else if (write && !isStated && !resource) {
      this.#error(write.place, 'this needs a definition', 'Add "resource".', 'missing-key');
    } else if (!target && (isStated ? updates.length > 0 || !sent : !isCreate)) {
      this.#error(given, 'this needs the resource that is written', 'Add "target".', 'missing-key');
    }
    const isImplied = !fields.mode && sent?.mode === 'merge';
    if (sent && !isImplied && (isCreate ? updates.length > 0 : creates.length > 0 || isNew)) {
      const message = `a write in the mode ${sent.mode} is no ${isCreate ? 'update' : 'create'}`;
      this.#error(fields.mode ?? given, message, 'Give each kind of write a case of its own.');
    }
  }

  #checkCircumstances(one: Case, fields: CaseFields): void {
    const { expectations, target, isNew, visible, hidden, dropped } = one;
    const asks = (kind: CaseQuestion['kind']): boolean =>
      expectations.some(({ question }) => question.kind === kind);
    const write = fields.next ?? (isNew && !one.write ? fields.create : undefined);
    if (fields.next && (isNew || one.sent?.mode === 'create')) {
      this.#error(fields.next, 'in a create, "next" is the target', 'Remove "next" or "create".');
    } else if (write && !asks('rule') && !(isNew && asks('property'))) {
      const hint = 'Expect the action of a rule. For statements, write what is sent under "body".';
      this.#error(write, UNUSED, hint);
    } else if (write && !target) {
      this.#error(write, 'this needs the resource that is written', 'Add "target".', 'missing-key');
    }
    const given = fields.context ?? fields.now;
    const asksRules =
      asks('rule') || asks('property') || (visible ?? hidden ?? dropped ?? one.write);
    if (given && asks('request') && !asksRules)
      this.#error(given, UNUSED, 'Statements read neither the context nor the time. Remove it.');
  }

  #checkRead(one: Case, place: Place): void {
    const { target, resource, visible, hidden, dropped } = one;
    if (!target)
      return this.#error(place, 'there is nothing to read', 'Add "target".', 'missing-key');
    const canHide = resource && (this.questions.policy.protections ?? hidesByItself(resource));
    if (requestsOf(one, 'read').length === 0 && !canHide) {
      const hint =
        'Name a resource that is closed or has property rules, or load protections. For statements, expect "read /path".';
      this.#error(place, 'nothing in this case can hide a property', hint);
    }
    const parts = seenParts(resource, target);
    for (const list of [visible, hidden, dropped])
      if (list) this.#checkPaths(list, parts, list === dropped);
  }

  #checkPaths({ names, place }: PropertyNames, parts: SeenPart[], areDropped: boolean): void {
    for (const name of names) {
      const { trails } = follow(parts, name);
      if (trails.length === 0) {
        const hint = /[[*]/.test(name)
          ? 'A path runs through lists, as comments.text does, or picks an item, as comments.0 does.'
          : this.reader.suggest(name, new Set(pathsIn(parts)), 'Add it to the target.');
        this.#error(place, `the target has no property "${name}"`, hint, 'unknown-property');
      } else if (areDropped && !trails.every((trail) => trail.at(-1)?.isDroppable)) {
        const hint = 'Name an object under a relation with "each", and an item as comments.0.';
        this.#error(place, `"${name}" is nothing that a relation can drop`, hint);
      }
    }
  }

  /** Those of the app's resources have no place in the file, so the first case to use one gets it. */
  #checkActions(root: Resource, place: Place): void {
    for (const resource of reachableFrom(root).keys()) {
      if (this.#checked.has(resource)) continue;
      this.#checked.add(resource);
      for (const { action, path } of actionUsesOf(resource))
        this.questions.checkGuard(action, place, `"${path}" of the ${resource.name}`);
    }
  }

  #error(place: Place, message: string, hint: string, code = 'invalid-value'): void {
    this.reader.error(place, { code, message, hint });
  }
}

function hidesByItself(root: Resource): boolean {
  return [...reachableFrom(root).keys()].some(
    (one) => one.closed || guardedOf(one).size > 0 || actionUsesOf(one).length > 0,
  );
}
