import type { PolicyChange, Verdict, Witness } from '@bylaw/analysis';
import { count, paint, safe, type Style } from './terminal.js';
import { witnessLines } from './witness.js';

const STYLES: Record<Verdict, Style> = {
  wider: 'red',
  narrower: 'green',
  both: 'red',
  unknown: 'yellow',
};

export function changeJson({ action, verdict, gained, lost }: PolicyChange): object {
  return { action, verdict, gained, lost };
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

function changeLines({ action, verdict, gained, lost, reason }: PolicyChange): string[] {
  const example = (title: string, witness: Witness | undefined): string[] =>
    witness ? [`  ${title}`, ...witnessLines(witness, '    ')] : [];
  return [
    `${paint(STYLES[verdict], verdict)}: ${safe(action)}`,
    ...(reason === undefined ? [] : [`  ${safe(reason)}`]),
    ...example('now allowed, for example:', gained),
    ...example('now denied, for example:', lost),
    '',
  ];
}
