import {
  scalarOf,
  Source,
  type DataReader,
  type Node,
  type ScalarNode,
} from '@bylaw/core/internal';
import { Failure } from '../failure.js';
import { fileBytes, finishReading, dataReader, readSource } from './bytes.js';

export type Data = Record<string, unknown>;

/** Reads the value of a flag such as `--target`: an object in JSON or YAML, or a file with one. */
export async function readObject(flag: string, given: string): Promise<Data> {
  const data = await readData(flag, given);
  if (isData(data)) return data;
  throw new Failure(`${flag} takes an object, such as {"name": "value"}, and ${given} holds none.`);
}

/** The same, for a flag that may also take a list. */
export async function readData(flag: string, given: string): Promise<unknown> {
  const reader = dataReader();
  const source = /^\s*[{[]/.test(given)
    ? new Source(`<${flag}>`, given)
    : await readSource(given, reader);
  const document = source && reader.document(source);
  const data = document && dataOf(document, reader);
  finishReading(reader, flag);
  return data;
}

export async function optionalObject(flag: string, given?: string): Promise<Data | undefined> {
  return given === undefined ? undefined : readObject(flag, given);
}

/** Reads a Keystone token. It is mostly a long catalog, which JSON's own parser reads far sooner. */
export async function readTokenBody(flag: string, file: string): Promise<Data> {
  const bytes = fileBytes(file, dataReader().limits);
  try {
    const data: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    if (isData(data)) return data;
  } catch {
    // The general reader takes more, and says what is wrong with the rest.
  }
  return readObject(flag, file);
}

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function dataOf(node: Node, reader: DataReader): unknown {
  if (node.type === 'scalar') return exactScalarOf(node, reader);
  if (node.type === 'list') return node.items.map((item) => dataOf(item, reader));
  const entries = new Map<string, unknown>();
  for (const { key, value } of node.entries) {
    reader.checkUnquoted(key);
    // `{owner:p1}` is valid YAML, and is what is left of JSON once a shell has taken its quotes.
    if (
      key.plain &&
      value.type === 'scalar' &&
      value.start === value.end &&
      /[:=]/.test(key.text)
    ) {
      const hint = 'Write "name": "value". In a shell, put the whole object in single quotes.';
      reader.error(key, { code: 'syntax', message: `"${key.text}" has no value`, hint });
    } else if (entries.has(key.text)) {
      const hint = 'The last one wins. Remove the other.';
      reader.warn(key, { code: 'duplicate-key', message: `"${key.text}" is given twice`, hint });
    }
    entries.set(key.text, dataOf(value, reader));
  }
  return Object.fromEntries(entries);
}

function exactScalarOf(node: ScalarNode, reader: DataReader): unknown {
  reader.checkUnquoted(node);
  if (!node.plain || !/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(node.text)) {
    return scalarOf(node);
  }
  // Rounding would make two long ids equal.
  const isLong = /^-?\d+$/.test(node.text) && !Number.isSafeInteger(Number(node.text));
  return isLong ? BigInt(node.text) : Number(node.text);
}
