/** Goes on at once, unless there is a promise to wait for. */
export function after<T, Next>(
  value: T | Promise<T>,
  next: (settled: T) => Next | Promise<Next>,
): Next | Promise<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}
