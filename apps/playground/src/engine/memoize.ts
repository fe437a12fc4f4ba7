/** A survey needs the draft, the last good draft and the baseline at once. */
const MOST_KEPT = 4;

/** Keeps the latest results of a function of plain data, since most edits leave most of it alone. */
export function memoize<Input, Output>(work: (input: Input) => Output): (input: Input) => Output {
  const kept = new Map<string, Output>();
  return (input) => {
    const key = JSON.stringify(input);
    const output = kept.get(key) ?? work(input);
    kept.delete(key);
    kept.set(key, output);
    for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
    return output;
  };
}
