import type { PolicyChange, Verdict, Witness } from '@bylaw/analysis';
import { count, paint, safe, type Style } from './terminal.js';
import { witnessLines } from './witness.js';

const STYLES: Record<Verdict, Style> = {
  wider: 'red',
  narrower: 'green',
  both: 'red',
  unknown: 'yellow',
};

export function changeJson(change: PolicyChange): object {
  const { action, verdict, gained, lost, resource, path, use } = change;
  return { action, verdict, gained, lost, resource, path, use };
}

export function changesText(changes: readonly PolicyChange[]): string[] {
  if (changes.length === 0) return ['No change in meaning.'];
  const totals = Object.keys(STYLES).flatMap((verdict) => {
    const { length } = changes.filter((change) => change.verdict === verdict);
    return length > 0 ? `${length} ${verdict}` : [];
  });
  return [
    ...changes.flatMap(changeLines),
    `${count(changes.length, 'change')}: ${totals.join(', ')}.`,
  ];
}

function changeLines(change: PolicyChange): string[] {
  const { action, verdict, gained, lost, reason } = change;
  const example = (witness: Witness | undefined, isGain: boolean): string[] =>
    witness
      ? [
          `  ${safe(titleOf(change, witness, isGain))}, for example:`,
          ...witnessLines(witness, '    '),
        ]
      : [];
  return [
    `${paint(STYLES[verdict], verdict)}: ${safe(action)}`,
    ...(reason === undefined ? [] : [`  ${safe(reason)}`]),
    ...example(gained, true),
    ...example(lost, false),
    '',
  ];
}

function titleOf({ resource, path, use }: PolicyChange, witness: Witness, isGain: boolean): string {
  if (!use) return isGain ? 'now allowed' : 'now denied';
  const place = `${resource}.${path}`;
  const deeds = {
    read: `read ${place}`,
    create: `set ${place} in a create`,
    write: `change ${place}`,
    each: `see this object in ${place}`,
  };
  return `${callerOf(witness)} can ${isGain ? 'now' : 'no longer'} ${deeds[use]}`;
}

function callerOf({ credentials }: Witness): string {
  const { roles } = credentials;
  const names = Array.isArray(roles) ? roles.filter((role) => typeof role === 'string') : [];
  if (names.length > 0)
    return `a caller with the ${names.length > 1 ? 'roles' : 'role'} ${names.join(' and ')}`;
  return Object.keys(credentials).length > 0 ? 'a caller' : 'a caller without credentials';
}
