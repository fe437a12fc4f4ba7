import type { Resource } from '@bylaw/core';
import {
  isNull,
  placeWithin,
  type DataReader,
  type Node,
  type Policy,
  type Source,
} from '@bylaw/core/internal';
import { readFixtures } from './fixtures.js';
import { QuestionReader } from './questions.js';
import { CaseReader, nameOf } from './read-case.js';
import type { Invariant, Suite } from './suite.js';

/** The version of the file format. Every later release reads it too. */
const VERSION = 1;

const KEYS = {
  ...{ version: [], actions: [], personas: [], targets: [], resources: [], contexts: [] },
  ...{ now: [], cases: [], invariants: [] },
};
const EMPTY: Suite = { cases: [], invariants: [] };

export function readSuite(
  source: Source,
  policy: Policy,
  given: ReadonlyMap<string, Resource>,
  reader: DataReader,
): Suite {
  const document = reader.document(source);
  if (document === undefined || isNull(document) || !isReadable(document, reader)) return EMPTY;
  const fields = reader.fields(document, 'a test file', KEYS, []);
  if (!fields) return EMPTY;
  const declared = reader.texts(fields.actions, 'an action').map(({ text }) => text);
  const questions = new QuestionReader(policy, declared, reader);
  const fixtures = readFixtures(fields, reader, {
    given,
    checkAction: (action) => questions.checkGuard(action.text, action),
  });
  const cases = new CaseReader(fixtures, questions, reader);
  return {
    cases: reader
      .items(fields.cases, '"cases"')
      .flatMap((node, index) => cases.read(node, index + 1) ?? []),
    invariants: reader
      .items(fields.invariants, '"invariants"')
      .flatMap((node) => readInvariant(node, questions, reader) ?? []),
  };
}

/** First, since the keys of another version, or of a policy file, would all be unknown. */
function isReadable(document: Node, reader: DataReader): boolean {
  if (document.type !== 'map') return true;
  const node = document.entries.find(({ key }) => key.text === 'version')?.value;
  if (node?.type === 'scalar' && node.text === String(VERSION)) return true;
  reader.error(node ?? document.entries[0]?.key ?? document, {
    code: 'format-version',
    message: node ? 'this release cannot read this version' : 'the test file lacks "version"',
    hint: node
      ? `It reads version ${VERSION}. For a later one, upgrade Bylaw.`
      : `Start it with "version: ${VERSION}".`,
  });
  return false;
}

function readInvariant(
  node: Node,
  questions: QuestionReader,
  reader: DataReader,
): Invariant | undefined {
  const keys = { name: [], prove: [] };
  const fields =
    node.type === 'map' ? reader.fields(node, 'an invariant', keys, ['prove']) : { prove: node };
  const claim = fields?.prove && reader.text(fields.prove, 'an invariant');
  if (!claim) return undefined;
  const [head, action] = /^(\S+)\s+implies\s+(?=\S)/.exec(claim.text) ?? [];
  if (!head || !action) {
    const hint = 'Write an action, "implies" and a rule: delete_subject implies role:admin.';
    reader.error(claim, { code: 'invalid-value', message: 'cannot read this invariant', hint });
    return undefined;
  }
  const { text } = claim;
  if (!questions.checkAction(action, placeWithin(claim, { start: 0, end: action.length }))) {
    return undefined;
  }
  return {
    name:
      nameOf('name' in fields ? fields.name : undefined, reader) ??
      text.trim().replace(/\s+/g, ' '),
    place: node,
    action,
    rule: text.slice(head.length).trim(),
    rulePlace: placeWithin(claim, { start: head.length, end: text.length }),
  };
}
