import type { DataReader, Node, Place } from '@bylaw/core/internal';
import type { WriteOutcome } from './write.js';

/** What a case says under `write`. What it leaves out is not compared. */
export interface ExpectedWrite {
  readonly place: Place;
  readonly kind: WriteOutcome['kind'];
  /** All the paths that are refused, or all the top-level properties that change. */
  readonly names?: readonly string[] | undefined;
  readonly action?: string | undefined;
}

const STATUSES = { allowed: '200', refused: '403', invalid: '400', conflict: '409' };
const KINDS = Object.keys(STATUSES) as WriteOutcome['kind'][];
const KEYS = { changed: [], refused: [], action: [] };

export function readExpectedWrite(node: Node, reader: DataReader): ExpectedWrite | undefined {
  const refuse = (message: string, hint: string): undefined => {
    reader.error(node, { code: 'invalid-value', message, hint });
    return undefined;
  };
  if (node.type !== 'map') {
    const text = node.type === 'scalar' ? node.text : '';
    const kind = KINDS.find((one) => one === text || STATUSES[one] === text);
    if (kind) return { place: node, kind };
    const hint = reader.suggest(text, KINDS, `Write ${KINDS.join(', ')} or { refused: [role] }.`);
    return refuse('this is no outcome of a write', hint);
  }
  const errors = reader.errorCount;
  const { changed, refused, action } = reader.fields(node, '"write"', KEYS, []) ?? {};
  if (reader.errorCount > errors) return undefined;
  if (!changed === !(refused ?? action)) {
    const hint =
      'Give either "changed", or "refused" and "action". What is sent goes under "body".';
    return refuse('a write is either allowed or refused', hint);
  }
  const names = changed ?? refused;
  return {
    place: node,
    kind: changed ? 'allowed' : 'refused',
    names: names && reader.texts(names, 'a property').map(({ text }) => text),
    action: action && reader.text(action, '"action"')?.text,
  };
}

/** One line on how a write differs from what is expected, if it does. */
export function differenceOf(expected: ExpectedWrite, outcome: WriteOutcome): string | undefined {
  const found = summaryOf(outcome);
  const isSame =
    found.kind === expected.kind &&
    (!expected.names || haveSameItems(expected.names, found.names ?? [])) &&
    (expected.action === undefined || expected.action === found.action);
  return isSame
    ? undefined
    : `the write is ${wordsFor(found)}, but should be ${wordsFor(expected)}`;
}

type Summary = Omit<ExpectedWrite, 'place'>;

function summaryOf(outcome: WriteOutcome): Summary {
  const { kind } = outcome;
  if (kind === 'refused') return { kind, names: outcome.paths, action: outcome.action };
  if (kind !== 'allowed') return { kind };
  const { created, updated, deleted } = outcome.change;
  return { kind, names: [...created, ...updated, ...deleted] };
}

function haveSameItems(a: readonly string[], b: readonly string[]): boolean {
  return a.every((one) => b.includes(one)) && b.every((one) => a.includes(one));
}

function wordsFor({ kind, names, action }: Summary): string {
  if (kind === 'invalid') return 'invalid (400)';
  if (kind === 'conflict') return 'a conflict (409)';
  const listed = names?.join(', ');
  if (kind === 'allowed') return names ? `allowed with ${changeTo(listed)}` : kind;
  const paths = names ? ` for ${listed || 'no property'}` : '';
  return `refused${paths}${action === undefined ? '' : ` by ${action}`}`;
}

function changeTo(listed: string | undefined): string {
  return listed ? `a change to ${listed}` : 'no change';
}
