import { scalarOf, type DataReader, type Node, type Place } from '@bylaw/core/internal';
import { CaseChecker, KEYS } from './check-case.js';
import { readExpectedWrite } from './expected-write.js';
import type { Fixtures } from './fixtures.js';
import type { QuestionReader } from './questions.js';
import { requestsOf } from './suite.js';
import type { Case, CaseExpectation, PropertyNames, StatedAnswer } from './suite.js';
import { readTime } from './time.js';
import { readWrite } from './write.js';

export class CaseReader {
  /** Absent if the fixtures have errors, since a relation may then lead nowhere. */
  readonly #checker: CaseChecker | undefined;

  constructor(
    readonly fixtures: Fixtures,
    readonly questions: QuestionReader,
    readonly reader: DataReader,
  ) {
    this.#checker = reader.errorCount === 0 ? new CaseChecker(questions, reader) : undefined;
  }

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
    const isNew = this.#flag(fields.create);
    const expectations = [...this.#expect(fields.allow, true), ...this.#expect(fields.deny, false)];
    const creates = isNew || requestsOf({ expectations }, 'create').length > 0;
    const usualMode = creates && fields.write ? 'create' : 'merge';
    const one: Case = {
      name: nameOf(fields.name, reader) ?? `case ${number}`,
      place: node,
      personas: callers.flatMap((caller) => fixtures.personas.resolve(caller) ?? []),
      target: fields.target && fixtures.targets.resolve(fields.target),
      next: fields.next && fixtures.targets.resolve(fields.next),
      isNew,
      context: context?.facts,
      now: fields.now ? readTime(fields.now, reader) : (context?.now ?? fixtures.now),
      resource: fields.resource
        ? fixtures.resources.resolve(fields.resource)
        : fixtures.resources.only,
      sent: fields.body && readWrite(fields.body, fields.mode, reader, usualMode),
      related: new Map(related),
      answers: this.#answers(fields.answers),
      expectations,
      visible: this.#names(fields.visible),
      hidden: this.#names(fields.hidden),
      dropped: this.#names(fields.dropped),
      write: fields.write && readExpectedWrite(fields.write, reader),
    };
    // What is missing because of an error says nothing about the rest.
    if (reader.errorCount === errors) this.#checker?.check(one, fields);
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
