import type { Contender } from './race.js';

let serial = 0;

/**
 * A contender that counts the requests that `decide` allows. Its loop is compiled anew, since V8
 * would not inline several functions at one shared call site, and would charge each for the call.
 */
export function counting(name: string, decide: (n: number) => boolean): Contender {
  const source = `// ${(serial += 1)}
    return (count) => {
      let allowed = 0;
      for (let n = 0; n < count; n += 1) if (decide(n)) allowed += 1;
      return allowed;
    };`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the source holds no input
  const make = new Function('decide', source) as (one: typeof decide) => Contender['run'];
  return { name, run: make(decide) };
}
