/** The candidate that `name` is most likely a typo of, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > 200) return undefined;
  let best: string | undefined;
  let within = Math.min(3, Math.max(1, Math.floor(name.length / 3)));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > within) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase(), within);
    if (edits > within) continue;
    best = candidate;
    within = edits - 1;
  }
  return best;
}

/** A hint that suggests the nearest name, or else `otherwise`. */
export function didYouMean(name: string, candidates: Iterable<string>, otherwise: string): string {
  const found = nearest(name, candidates);
  return found === undefined ? otherwise : `Did you mean "${found}"?`;
}

/** Edits between two texts, a swap of neighbours being one. It gives up past `most`. */
function distance(a: string, b: string, most: number): number {
  if (most < 0) return Infinity;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same += 1;
  const [left, right] = [a.slice(same), b.slice(same)];
  if (left === '' || right === '') return left.length + right.length;
  const swapped = left[0] === right[1] && left[1] === right[0];
  const rest = Math.min(
    distance(left.slice(1), right.slice(1), most - 1),
    distance(left.slice(1), right, most - 1),
    distance(left, right.slice(1), most - 1),
    swapped ? distance(left.slice(2), right.slice(2), most - 1) : Infinity,
  );
  return rest + 1;
}
