import {
  labelOf,
  slotsOf,
  type Condition,
  type CredentialPath,
  type Template,
} from '@bylaw/core/internal';

export function checkOf(check: Condition): string {
  // A URL may have a password in it.
  return check.kind === 'remote' ? check.text.replace(/\/\/[^/@]*@/, '//') : labelOf(check);
}

/** Says in plain words that a check passes, or that it fails. */
export function wordsFor(check: Condition, passes: boolean): string {
  const is = passes ? 'is' : 'is not';
  switch (check.kind) {
    case 'scope':
      return `the caller's scope ${is} ${check.oneOf.join(' or ')}`;
    case 'role': {
      const isFixed = slotsOf(check).length === 0;
      const role = isFixed
        ? check.role.parts.filter((part) => typeof part === 'string').join('')
        : `named by ${templateWords(check.role)}`;
      return `the caller ${passes ? 'has' : 'lacks'} the role ${role}`;
    }
    case 'credential':
      return `${credentialWords(check.credential)} ${is} ${valueWords(check.oneOf)}`;
    case 'target':
      return `${templateWords(check.template)} ${is} ${valueWords(check.oneOf)}`;
    case 'compare':
      return `${credentialWords(check.credential)} ${is} ${templateWords(check.template)}`;
    case 'remote':
      return `${checkOf(check)} says ${passes ? 'yes' : 'no'}`;
    case 'constant':
    case 'fault':
    case 'and':
    case 'or':
    case 'not':
    case 'rule':
    case 'pattern':
    case 'property':
    case 'present':
    case 'same':
    case 'test':
    case 'some':
    case 'every':
    case 'on':
    case 'custom':
      return `the check ${checkOf(check)} ${passes ? 'passes' : 'fails'}`;
  }
}

function credentialWords({ names, path }: CredentialPath): string {
  return `the caller's ${[names[0], ...path].join('.')}`;
}

function templateWords({ parts }: Template): string {
  const words = parts.map((part) =>
    typeof part === 'string' ? JSON.stringify(part) : `the target's ${part.name}`,
  );
  return words.join(' followed by ') || '""';
}

/** The others are spellings of the first. */
function valueWords([text = '']: readonly string[]): string {
  if (text === 'True' || text === 'False') return text.toLowerCase();
  return text === 'None' ? 'null' : JSON.stringify(text);
}
