import { isNull, placeWithin, readDocument, readFields } from '@bylaw/core/internal';
import { readText, readTexts } from '@bylaw/core/internal';
import type { Node, Policy, Reporter, Source } from '@bylaw/core/internal';
import { readCast } from './definitions.js';
import { QuestionReader } from './questions.js';
import { CaseReader, nameOf } from './read-case.js';
import type { Invariant, Suite } from './suite.js';
import { itemsOf } from '@bylaw/core/internal';

/** The version of the file format. Every later release reads it too. */
const VERSION = 1;

const KEYS = {
  ...{ version: [], actions: [], personas: [], targets: [], resources: [] },
  ...{ cases: [], invariants: [] },
};
const EMPTY: Suite = { cases: [], invariants: [] };

export function readSuite(source: Source, policy: Policy, reporter: Reporter): Suite {
  const document = readDocument(source, reporter);
  if (document === undefined || isNull(document) || !isReadable(document, reporter)) return EMPTY;
  const fields = readFields(document, 'a test file', KEYS, [], reporter);
  if (!fields) return EMPTY;
  const declared = readTexts(fields.actions, 'an action', reporter).map(({ text }) => text);
  const questions = new QuestionReader(policy, declared, reporter);
  const cases = new CaseReader(readCast(fields, reporter), questions, reporter);
  return {
    cases: itemsOf(fields.cases, '"cases"', reporter).flatMap(
      (node, index) => cases.read(node, index + 1) ?? [],
    ),
    invariants: itemsOf(fields.invariants, '"invariants"', reporter).flatMap(
      (node) => readInvariant(node, questions, reporter) ?? [],
    ),
  };
}

/** First, since the keys of another version, or of a policy file, would all be unknown. */
function isReadable(document: Node, reporter: Reporter): boolean {
  if (document.type !== 'map') return true;
  const node = document.entries.find(({ key }) => key.text === 'version')?.value;
  if (node?.type === 'scalar' && node.text === String(VERSION)) return true;
  reporter.error(node ?? document.entries[0]?.key ?? document, {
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
  reporter: Reporter,
): Invariant | undefined {
  const keys = { name: [], prove: [] };
  const fields =
    node.type === 'map'
      ? readFields(node, 'an invariant', keys, ['prove'], reporter)
      : { prove: node };
  const claim = fields?.prove && readText(fields.prove, 'an invariant', reporter);
  if (!claim) return undefined;
  const [head, action] = /^(\S+)\s+implies\s+(?=\S)/.exec(claim.text) ?? [];
  if (!head || !action) {
    const hint = 'Write an action, "implies" and a rule: delete_subject implies role:admin.';
    reporter.error(claim, { code: 'invalid-value', message: 'cannot read this invariant', hint });
    return undefined;
  }
  const { text } = claim;
  if (!questions.checkAction(action, placeWithin(claim, { start: 0, end: action.length }))) {
    return undefined;
  }
  return {
    name:
      nameOf('name' in fields ? fields.name : undefined, reporter) ??
      text.trim().replace(/\s+/g, ' '),
    place: node,
    action,
    rule: text.slice(head.length).trim(),
    rulePlace: placeWithin(claim, { start: head.length, end: text.length }),
  };
}
