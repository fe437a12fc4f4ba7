import { scalarOf, type DataReader, type Node, type Place } from '@bylaw/core/internal';
import type { Fixtures } from './fixtures.js';
import { propertiesOf } from './properties.js';
import type { QuestionReader } from './questions.js';
import type { Case, CaseExpectation, CaseQuestion, PropertyNames, StatedAnswer } from './suite.js';
import { readTime } from './time.js';

const KEYS = {
  ...{ name: [], as: [], target: [], resource: [], body: [], related: [], answers: [] },
  ...{ next: [], create: [], context: [], now: [] },
  ...{ allow: [], deny: [], visible: [], hidden: [] },
};
type CaseFields = Partial<Record<keyof typeof KEYS, Node>>;

export class CaseReader {
  constructor(
    readonly fixtures: Fixtures,
    readonly questions: QuestionReader,
    readonly reader: DataReader,
  ) {}

  read(node: Node, number: number): Case | undefined {
    const { fixtures, reader } = this;
    const errors = reader.errorCount;
    const fields = reader.fields(node, 'a case', KEYS, ['as']);
    if (!fields?.as) return undefined;
    const callers = fields.as.type === 'list' ? fields.as.items : [fields.as];
    if (callers.length === 0) this.#error(fields.as, 'the case is for no one', 'Name a persona.');
    const related = reader.entries(fields.related, '"related"').flatMap(({ key, value }) => {
      this.questions.checkRelation(key);
      const resource = fixtures.targets.resolve(value);
      return resource ? [[key.text, resource] as const] : [];
    });
    const context = fields.context && fixtures.contexts.resolve(fields.context);
    const one: Case = {
      name: nameOf(fields.name, reader) ?? `case ${number}`,
      place: node,
      personas: callers.flatMap((caller) => fixtures.personas.resolve(caller) ?? []),
      target: fields.target && fixtures.targets.resolve(fields.target),
      next: fields.next && fixtures.targets.resolve(fields.next),
      isNew: this.#flag(fields.create),
      context: context?.facts,
      now: fields.now ? readTime(fields.now, reader) : (context?.now ?? fixtures.now),
      resource: fields.resource
        ? fixtures.resources.resolve(fields.resource)
        : fixtures.resources.only,
      body: fields.body && reader.object(fields.body, 'a body'),
      related: new Map(related),
      answers: this.#answers(fields.answers),
      expectations: [...this.#expect(fields.allow, true), ...this.#expect(fields.deny, false)],
      visible: this.#names(fields.visible),
      hidden: this.#names(fields.hidden),
    };
    // What is missing because of an error says nothing about the rest.
    if (reader.errorCount === errors) this.#checkWhole(one, fields);
    return one;
  }

  #expect(node: Node | undefined, allowed: boolean): CaseExpectation[] {
    return this.reader.texts(node, 'an action').flatMap((written) => {
      const question = this.questions.read(written);
      return question ? { question, allowed, written } : [];
    });
  }

  #flag(node: Node | undefined): boolean {
    const value = node?.type === 'scalar' ? scalarOf(node) : undefined;
    if (node && typeof value !== 'boolean')
      this.#error(node, 'this must be true or false', 'Write what is created under "target".');
    return value === true;
  }

  #names(node: Node | undefined): PropertyNames | undefined {
    const names = this.reader.texts(node, 'a property').map(({ text }) => text);
    return node && { names, place: node };
  }

  #answers(node: Node | undefined): Map<string, StatedAnswer> {
    const kinds = ['http', 'https', ...this.questions.policy.origin.settings.checks.keys()];
    const answers = new Map<string, StatedAnswer>();
    for (const { key, value } of this.reader.entries(node, '"answers"')) {
      if (!kinds.some((kind) => key.text.startsWith(`${kind}:`))) {
        const hint = `Start it with one of ${kinds.map((kind) => `${kind}:`).join(', ')}`;
        this.#error(key, `"${key.text}" is no remote or custom check`, hint, 'unknown-check');
      }
      const answer = value.type === 'scalar' ? scalarOf(value) : undefined;
      if (typeof answer === 'boolean' || answer === 'error') answers.set(key.text, answer);
      else this.#error(value, 'this is no answer', 'Write true, false or error.');
    }
    return answers;
  }

  /** Refuses a case in which something would go unchecked. */
  #checkWhole(one: Case, fields: CaseFields): void {
    const { expectations, target, resource, visible, hidden } = one;
    if (expectations.length === 0 && !visible && !hidden?.names.length) {
      const hint = 'Add "allow", "deny", "visible" or "hidden".';
      this.#error(one.place, 'the case expects nothing', hint, 'missing-key');
    }
    const asks = (action: string): boolean =>
      expectations.some(
        ({ question }) => question.kind === 'request' && question.action === action,
      );
    const write = fields.body ?? fields.related;
    if (write && !asks('create') && !asks('update')) {
      const hint =
        'Expect "create /path" or "update /path". For rules, write "update property name".';
      this.#error(write, 'nothing in the case uses this', hint);
    } else if (write && !target && (asks('update') || !fields.body)) {
      this.#error(write, 'this needs the resource that is written', 'Add "target".', 'missing-key');
    }
    this.#checkCircumstances(one, fields);

    const listed = visible ?? hidden;
    if (!listed) return;
    if (!target)
      return this.#error(listed.place, 'there is nothing to read', 'Add "target".', 'missing-key');
    if (!asks('read') && !(resource && this.questions.policy.protections)) {
      const hint =
        'For protections, load them and name a resource. For statements, expect "read /path".';
      this.#error(listed.place, 'nothing in this case can hide a property', hint);
    }
    const present = propertiesOf(target, resource);
    for (const { names, place } of [visible, hidden].flatMap((list) => list ?? [])) {
      for (const name of names.filter((one) => !present.includes(one))) {
        const hint = this.reader.suggest(name, present, 'Add it to the target.');
        this.#error(place, `the target has no property "${name}"`, hint, 'unknown-property');
      }
    }
  }

  #checkCircumstances(
    { expectations, target, isNew, visible, hidden }: Case,
    fields: CaseFields,
  ): void {
    const asks = (kind: CaseQuestion['kind']): boolean =>
      expectations.some(({ question }) => question.kind === kind);
    const write = fields.next ?? (isNew ? fields.create : undefined);
    if (fields.next && isNew) {
      this.#error(fields.next, 'in a create, "next" is the target', 'Remove "next" or "create".');
    } else if (write && !asks('rule') && !(isNew && asks('property'))) {
      const hint = 'Expect the action of a rule. For statements, write what is sent under "body".';
      this.#error(write, 'nothing in the case uses this', hint);
    } else if (write && !target) {
      this.#error(write, 'this needs the resource that is written', 'Add "target".', 'missing-key');
    }
    const given = fields.context ?? fields.now;
    if (given && asks('request') && !asks('rule') && !asks('property') && !visible && !hidden) {
      const hint = 'Statements read neither the context nor the time. Remove it.';
      this.#error(given, 'nothing in the case uses this', hint);
    }
  }

  #error(place: Place, message: string, hint: string, code = 'invalid-value'): void {
    this.reader.error(place, { code, message, hint });
  }
}

/** A name is prose, so it may hold any character. */
export function nameOf(node: Node | undefined, reader: DataReader): string | undefined {
  if (node === undefined || node.type === 'scalar') return node?.text.trim() || undefined;
  const hint = 'Put it in quotes.';
  reader.error(node, { code: 'invalid-value', message: 'a name must be text', hint });
  return undefined;
}
