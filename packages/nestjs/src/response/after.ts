/** Goes on at once, unless there is a promise to wait for. */
export function after(value: unknown, next: (settled: unknown) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}
