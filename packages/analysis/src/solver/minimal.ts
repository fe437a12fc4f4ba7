/**
 * A part of `items` that is still enough, and from which nothing more can go. Earlier items are
 * kept rather than later ones. Halving takes few tests where the part is small.
 */
export function minimal<T>(items: readonly T[], isEnough: (some: readonly T[]) => boolean): T[] {
  const needed = (kept: readonly T[], rest: readonly T[], hasGrown: boolean): T[] => {
    if (hasGrown && isEnough(kept)) return [];
    if (rest.length < 2) return [...rest];
    const [front, back] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const ofBack = needed([...kept, ...front], back, true);
    return [...needed([...kept, ...ofBack], front, ofBack.length > 0), ...ofBack];
  };
  const part = needed([], items, true);
  // A test that can give up may say no to a set and yes to a part of it, which misleads the halving.
  return isEnough(part) ? part : [...items];
}
