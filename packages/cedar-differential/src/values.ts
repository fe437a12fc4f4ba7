import type { Random } from '@bylaw/oslo-differential/random';
import type { CedarValueJson } from '@cedar-policy/cedar-wasm/nodejs';
import { LONGEST_LIST, type ScalarType, type Shape } from './shapes.js';

/** One thing, as each side takes it. */
export interface Both<Bylaw = string, Cedar = string> {
  readonly bylaw: Bylaw;
  readonly cedar: Cedar;
}

export type Value = Both<unknown, CedarValueJson>;

// Few enough that tests often hold, and close enough that an error of one is caught. No two texts
// differ only in case, since in `next` that is unknown by design.
const TEXTS = ['ann', 'bob', "o'k", 'a"\\: b'];
const INTEGERS = [-1, 0, 1, 2, 10, Number.MAX_SAFE_INTEGER];
const DECIMALS = ['-0.5', '0.0', '0.1', '0.1001', '2.0', '10.25'];
export const PATH_PARTS = ['a', 'a', 'a', 'A', '/', '*', '\\', '.', '😀', '\n'];
export const DURATIONS = { '30s': 3e4, '15m': 9e5, '24h': 864e5, '1d': 864e5, '7d': 6048e5 };
const OFFSETS = [0, 0, 0, ...Object.values(DURATIONS).flatMap((length) => [length, -length])];
const MIDNIGHT = Date.UTC(2030, 5, 1);

export function drawValue(shape: Shape, random: Random): Value {
  switch (shape.type) {
    case 'text':
      return same(random.pick(TEXTS));
    case 'path':
      return same(random.times(0, 3, () => random.pick(PATH_PARTS)).join(''));
    case 'boolean':
      return same(random.percent(50));
    case 'integer': {
      const number = random.pick(INTEGERS);
      return { bylaw: random.percent(20) ? BigInt(number) : number, cedar: number };
    }
    case 'decimal': {
      const text = random.pick(DECIMALS);
      return { bylaw: Number(text), cedar: { __extn: { fn: 'decimal', arg: text } } };
    }
    case 'time': {
      const time = drawTime(random);
      return { bylaw: time, cedar: { __extn: { fn: 'datetime', arg: time.toISOString() } } };
    }
    case 'set': {
      const items = random.times(0, 3, () => drawValue({ type: shape.of }, random));
      const list = items.map(({ bylaw }) => bylaw);
      return {
        bylaw: random.percent(20) ? new Set(list) : list,
        cedar: items.map(({ cedar }) => cedar),
      };
    }
    case 'list': {
      const items = random.times(0, LONGEST_LIST, () => drawValue(shape.of, random));
      const cedar = Object.fromEntries(items.map((item, index) => [`i${index}`, item.cedar]));
      return { bylaw: items.map(({ bylaw }) => bylaw), cedar };
    }
    case 'record': {
      const [bylaw, cedar]: [Record<string, unknown>, Record<string, CedarValueJson>] = [{}, {}];
      for (const [name, field] of Object.entries(shape.fields)) {
        if (!field.absent || random.percent(65))
          ({ bylaw: bylaw[name], cedar: cedar[name] } = drawValue(field, random));
        else if (field.absent === 'null' || random.percent(30)) bylaw[name] = null;
      }
      return { bylaw, cedar };
    }
  }
}

export function drawLiteral(type: ScalarType, random: Random): Both {
  switch (type) {
    case 'text':
    case 'path': {
      const text = drawValue({ type }, random).bylaw as string;
      return quoted(text.replaceAll('\\', '\\\\'), random);
    }
    case 'boolean':
      return same(random.pick(['true', 'false']));
    case 'integer':
      return same(String(random.pick(INTEGERS)));
    case 'decimal': {
      const text = random.pick(DECIMALS);
      return { bylaw: text, cedar: `decimal("${text}")` };
    }
    case 'time': {
      const [zone, minutes] = random.pick([
        ['Z', 0],
        ['+02:00', 120],
        ['-05:30', -330],
      ] as const);
      const local = new Date(drawTime(random).getTime() + minutes * 6e4).toISOString().slice(0, -1);
      const date = /^(.*)T00:00:00\.000Z$/.exec(local + zone)?.[1];
      const cedar = date ?? local + zone.replace(':', '');
      return { bylaw: `'${date ?? local + zone}'`, cedar: `datetime("${cedar}")` };
    }
  }
}

/** `text` has its backslashes escaped already. Both sides write that, and `\*`, alike. */
export function quoted(text: string, random: Random): Both {
  const inside = (quote: string): string => quote + text.replaceAll(quote, `\\${quote}`) + quote;
  return { bylaw: inside(random.pick(["'", '"'])), cedar: inside('"').replaceAll('\n', '\\n') };
}

function drawTime(random: Random): Date {
  return new Date(MIDNIGHT + random.pick(OFFSETS) + random.pick([0, 0, 0, 0, 1, -1]));
}

function same<T>(value: T): Both<T, T> {
  return { bylaw: value, cedar: value };
}
