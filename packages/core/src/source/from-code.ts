import { isObject } from '../base/lookup.js';
import { PolicyError } from '../base/policy-error.js';
import { Source } from './source.js';

/**
 * The source for an option that takes text or data. Data is written as JSON, an entry a line, so
 * that one reader serves both, and a problem's line is the number of its entry.
 */
export function sourceFromCode(option: string, given: unknown): Source {
  const file = `<${option}>`;
  if (typeof given === 'string') return new Source(file, given);
  if (!isData(given)) {
    throw new TypeError(`The option "${option}" must be a string, or a plain object or array.`);
  }
  const write = (value: unknown, index: number): string => {
    try {
      return JSON.stringify(value ?? refuseMissing(value), refuseForeign);
    } catch (error) {
      const message = `entry ${index + 1} is not plain data: ${(error as Error).message}`;
      const hint = 'Use only strings, numbers, booleans, arrays and plain objects.';
      throw new PolicyError([
        {
          severity: 'error',
          file,
          line: index + 1,
          column: 1,
          code: 'invalid-value',
          message,
          hint,
        },
      ]);
    }
  };
  if (Array.isArray(given)) return new Source(file, `[${Array.from(given, write).join(',\n')}]`);
  const lines = Object.entries(given).map(
    ([name, value], index) => `${JSON.stringify(name)}: ${write(value, index)}`,
  );
  return new Source(file, `{${lines.join(',\n')}}`);
}

function isData(value: unknown): value is object {
  if (Array.isArray(value)) return true;
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function refuseMissing(value: unknown): null {
  if (value === undefined) throw new TypeError('it is undefined');
  return null;
}

/** JSON would drop a function, and write a RegExp or a Set as `{}`. */
function refuseForeign(_key: string, value: unknown): unknown {
  if (
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    (isObject(value) && !isData(value))
  ) {
    throw new TypeError(`it holds ${Object.prototype.toString.call(value)}`);
  }
  return value;
}
