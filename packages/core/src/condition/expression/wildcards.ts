/** Up to this length, `indexOf` takes linear time on any text. */
const SHORT = 64;

/**
 * The runs of plain text between the wildcards of a pattern. `\*` is a star and `\\` a backslash.
 * Any other backslash stands for itself.
 */
export function runsOf(pattern: string): string[] {
  if (!pattern.includes('\\')) return pattern.split('*');
  const runs: string[] = [];
  let run = '';
  for (const [piece] of pattern.matchAll(/\\[\\*]|[^\\*]+|[\\*]/g)) {
    if (piece === '*') runs.push(run);
    run = piece === '*' ? '' : run + (piece.startsWith('\\') ? piece.slice(-1) : piece);
  }
  return [...runs, run];
}

/** Whether a whole text fits a pattern, given as its runs. It takes linear time. */
export function fitsRuns(text: string, runs: readonly string[]): boolean {
  const [first = '', last = ''] = [runs[0], runs[runs.length - 1]];
  if (runs.length === 1) return text === first;
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  // The earliest place of each run leaves the most room for the others.
  for (let index = 1; index < runs.length - 1; index += 1) {
    const run = runs[index] ?? '';
    const found = run.length <= SHORT ? text.indexOf(run, at) : findLongRun(text, run, at);
    if (found < 0) return false;
    at = found + run.length;
  }
  return at <= text.length - last.length;
}

/** Knuth, Morris and Pratt's search. */
function findLongRun(text: string, run: string, from: number): number {
  const borders = new Uint32Array(run.length);
  const extend = (matched: number, unit: number): number => {
    let length = matched;
    while (length > 0 && run.charCodeAt(length) !== unit) length = borders[length - 1] ?? 0;
    return run.charCodeAt(length) === unit ? length + 1 : 0;
  };
  for (let at = 1; at < run.length; at += 1)
    borders[at] = extend(borders[at - 1] ?? 0, run.charCodeAt(at));
  for (let at = from, matched = 0; at < text.length; at += 1) {
    matched = extend(matched, text.charCodeAt(at));
    if (matched === run.length) return at + 1 - matched;
  }
  return -1;
}
