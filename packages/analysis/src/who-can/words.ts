import {
  pathsOf,
  slotsOf,
  type Condition,
  type CredentialPath,
  type OnCondition,
  type QuantifierCondition,
  type RuleCondition,
  type Template,
} from '@bylaw/core/internal';
import { ruleTextOf } from '../rule-text.js';
import { canBeNull, OWN_NAMES, pathWords, type Names } from './path-words.js';
import { testWords } from './test-words.js';

/** A larger rule inside a `some` or under an `on` goes by its name. Written out, it can be huge. */
const LARGEST_RULE = 40;

/** A sentence, some joined by one word, or a boolean for what is always or never so. */
type Words = string | boolean | { readonly joint: 'and' | 'or'; readonly parts: readonly string[] };

/** Says in plain words that a check passes, or that it fails. One that is unknown does neither. */
export function wordsFor(check: Condition, passes: boolean): string {
  return nested(wordsOf(check, passes, OWN_NAMES));
}

function wordsOf(check: Condition, passes: boolean, names: Names): Words {
  if (names.isUnderOn && pathsOf(check).some(({ root }) => root === 'next')) return false;
  const is = passes ? 'is' : 'is not';
  switch (check.kind) {
    case 'constant':
      return check.value === passes;
    case 'not':
      return wordsOf(check.condition, !passes, names);
    case 'and':
    case 'or': {
      const parts = check.conditions.map((part) => wordsOf(part, passes, names));
      return join((check.kind === 'and') === passes ? 'and' : 'or', parts);
    }
    case 'rule':
      return ruleWords(check, passes, names);
    case 'test':
      return testWords(check, passes, names);
    case 'some':
    case 'every':
      return quantifierWords(check, passes, names);
    case 'on':
      return relatedWords(check, passes, names);
    case 'scope':
      return `the caller's scope ${is} ${check.oneOf.join(' or ')}`;
    case 'role': {
      const isFixed = slotsOf(check).length === 0;
      const role = isFixed
        ? check.role.parts.filter((part) => typeof part === 'string').join('')
        : `named by ${templateWords(check.role, names)}`;
      return `the caller ${passes ? 'has' : 'lacks'} the role ${role}`;
    }
    case 'credential':
      return `${credentialWords(check.credential)} ${is} ${valueWords(check.oneOf)}`;
    case 'target':
      return `${templateWords(check.template, names)} ${is} ${valueWords(check.oneOf)}`;
    case 'compare':
      return `${credentialWords(check.credential)} ${is} ${templateWords(check.template, names)}`;
    case 'remote':
      return `${ruleTextOf(check)} says ${passes ? 'yes' : 'no'}${about(names)}`;
    case 'fault':
    case 'pattern':
    case 'property':
    case 'present':
    case 'same':
    case 'custom':
      return `the check ${ruleTextOf(check)} ${passes ? 'passes' : 'fails'}${about(names)}`;
  }
}

function ruleWords(rule: RuleCondition, passes: boolean, names: Names): Words {
  if (rule.size <= LARGEST_RULE) return wordsOf(rule.condition, passes, names);
  return `the rule ${rule.name} ${passes ? 'passes' : 'fails'}${about(names)}`;
}

function quantifierWords(node: QuantifierCondition, passes: boolean, names: Names): Words {
  const list = pathWords(node.list, names);
  // A rule that the body refers to may bind the same name again.
  let item = node.name;
  for (let count = 2; names.taken.includes(item); count += 1) item = `${node.name}${count}`;
  const items = new Map(names.items).set(node.name, item);
  const body = wordsOf(node.condition, passes, { ...names, items, taken: [...names.taken, item] });
  if ((node.kind === 'some') === passes) {
    if (typeof body === 'boolean') return body && `${list} has an item`;
    return `${list} has an item ${item} where (${flat(body)})`;
  }
  const none = node.list.isOptional ? 'missing, null or ' : canBeNull(node.list) ? 'null or ' : '';
  if (typeof body === 'boolean') return `${list} is ${none}${body ? 'a list' : 'an empty list'}`;
  return `${list} is ${none}a list where for every item ${item} (${flat(body)})`;
}

function relatedWords({ path, condition }: OnCondition, passes: boolean, names: Names): Words {
  const target = pathWords(path, names);
  const body = wordsOf(condition, passes, { ...names, target, isUnderOn: true });
  const found = body && `${target} is an object${body === true ? '' : ` where (${flat(body)})`}`;
  if (passes || !canBeNull(path)) return found;
  return join('or', [`${target} is null${path.isOptional ? ' or missing' : ''}`, found]);
}

function join(joint: 'and' | 'or', all: readonly Words[]): Words {
  const neutral = joint === 'and';
  if (all.includes(!neutral)) return !neutral;
  const kept = all.filter((part) => part !== neutral);
  if (kept.length < 2) return kept[0] ?? neutral;
  const parts = kept.flatMap((part) =>
    typeof part === 'object' && part.joint === joint ? part.parts : nested(part),
  );
  return { joint, parts };
}

function flat(words: Words): string {
  if (typeof words === 'boolean') return words ? 'always' : 'never';
  return typeof words === 'string' ? words : words.parts.join(`, ${words.joint} `);
}

function nested(words: Words): string {
  return typeof words === 'object' ? `(${flat(words)})` : flat(words);
}

function about({ target, isUnderOn }: Names): string {
  return isUnderOn ? ` for ${target}` : '';
}

function credentialWords({ names, path }: CredentialPath): string {
  return `the caller's ${[names[0], ...path].join('.')}`;
}

function templateWords({ parts }: Template, { target }: Names): string {
  const words = parts.map((part) =>
    typeof part === 'string' ? JSON.stringify(part) : `${target}'s ${part.name}`,
  );
  return words.join(' followed by ') || '""';
}

/** The others are spellings of the first. */
function valueWords([text = '']: readonly string[]): string {
  if (text === 'True' || text === 'False') return text.toLowerCase();
  return text === 'None' ? 'null' : JSON.stringify(text);
}
