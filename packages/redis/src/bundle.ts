// The stored format, which docs/fleet.md describes. Every later release must open it.
import { createHash, sign, verify, type KeyObject } from 'node:crypto';
import { FleetError } from './errors.js';
import type { Publication } from './types.js';

const FORMAT = 1;

export interface Text {
  readonly file: string;
  readonly text: string;
}

export interface Content {
  readonly defaults: Text | null;
  readonly rules: readonly Text[];
  readonly protections: Text | null;
  readonly statements: readonly Text[];
  readonly compat: 'oslo' | null;
  readonly protectionFormat: 'roles' | 'policies';
  readonly defaultRule: string;
  readonly enforceNewDefaults: boolean;
  readonly enforceScope: boolean;
  /** The kinds of custom check that the rules use. */
  readonly checks: readonly string[];
}

type Header = Omit<Publication, 'signed'>;

export interface Bundle extends Header {
  readonly format: typeof FORMAT;
  /** Covers the header, and through `hash` the content. */
  readonly checksum: string;
  readonly signature: string | null;
  /** Last, so that the first bytes of a bundle identify it. */
  readonly content: Content;
}

type Shape<Value> = Record<keyof Value, (value: unknown) => boolean>;

const isString = (value: unknown): boolean => typeof value === 'string';
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isText = (value: unknown): boolean => fits<Text>(value, { file: isString, text: isString });
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const CONTENT: Shape<Content> = {
  defaults: (value) => value === null || isText(value),
  rules: isTexts,
  protections: (value) => value === null || isText(value),
  statements: isTexts,
  compat: (value) => value === null || value === 'oslo',
  protectionFormat: (value) => value === 'roles' || value === 'policies',
  defaultRule: isString,
  enforceNewDefaults: isBoolean,
  enforceScope: isBoolean,
  checks: (value) => Array.isArray(value) && value.every(isString),
};

const BUNDLE: Shape<Bundle> = {
  format: (value) => value === FORMAT,
  name: isString,
  version: isVersion,
  publishedAt: isString,
  restores: (value) => value === null || isVersion(value),
  hash: isString,
  checksum: isString,
  signature: (value) => value === null || isString(value),
  content: (value) => fits(value, CONTENT),
};

export function isVersion(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value > 0;
}

export function sealBundle(
  { name, version, publishedAt, restores }: Omit<Header, 'hash'>,
  content: Content,
  privateKey?: KeyObject | null,
): Bundle {
  const header = { name, version, publishedAt, restores, hash: hashOf(content) };
  const signed = signedBytesOf(header);
  const signature = privateKey ? sign(null, signed, privateKey).toString('base64') : null;
  return { format: FORMAT, ...header, checksum: sha256(signed), signature, content };
}

/** Checks all but the signature. `what` names the bundle in an error. */
export function openBundle(text: string, name: string, what: string): Bundle {
  const invalid = (reason: string): Error => new FleetError('invalid-bundle', `${what} ${reason}.`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw invalid('is damaged: it is not JSON');
  }
  const format = (value as { format?: unknown } | null)?.format;
  if (isVersion(format) && format > FORMAT) {
    const reason = `has format ${format}, and this release reads up to ${FORMAT}`;
    throw new FleetError('newer-format', `${what} ${reason}. Upgrade Bylaw.`);
  }
  if (!fits(value, BUNDLE)) throw invalid('is damaged: its fields are not those of a bundle');
  if (value.hash !== hashOf(value.content) || value.checksum !== sha256(signedBytesOf(value))) {
    throw invalid('was changed after it was published: its hash does not match');
  }
  if (value.name !== name) {
    throw invalid(`was published for ${JSON.stringify(value.name.slice(0, 100))}, not "${name}"`);
  }
  return value;
}

/** With no keys, any bundle passes. */
export function verifyBundle(bundle: Bundle, keys: readonly KeyObject[], what: string): Bundle {
  if (isTrusted(bundle, keys)) return bundle;
  const reason = bundle.signature === null ? 'is not signed' : 'is not signed by a trusted key';
  throw new FleetError('bad-signature', `${what} ${reason}.`);
}

export function isTrusted(bundle: Bundle, keys: readonly KeyObject[]): boolean {
  const signature = Buffer.from(bundle.signature ?? '', 'base64');
  return (
    keys.length === 0 || keys.some((key) => verify(null, signedBytesOf(bundle), key, signature))
  );
}

export function tooLarge(what: string, size: number, most: number): FleetError {
  const reason = `has ${size} bytes, more than the limit of ${most} (limits.fileSize)`;
  return new FleetError('too-large', `${what} ${reason}.`);
}

export function publicationOf(bundle: Bundle): Publication {
  const { name, version, hash, publishedAt, restores, signature } = bundle;
  return { name, version, hash, publishedAt, restores, signed: signature !== null };
}

/** Of values in a fixed order, so that the layout of the JSON does not matter. */
function hashOf(content: Content): string {
  const pair = (one: Text | null): unknown => one && [one.file, one.text];
  const { defaults, rules, protections, statements, compat, protectionFormat } = content;
  const texts = [pair(defaults), rules.map(pair), pair(protections), statements.map(pair)];
  const { defaultRule, enforceNewDefaults, enforceScope, checks } = content;
  const settings = [compat, protectionFormat, defaultRule, enforceNewDefaults, enforceScope];
  return sha256(JSON.stringify([...texts, ...settings, checks]));
}

/** What is signed. The first word keeps a signature made for another purpose from fitting. */
function signedBytesOf({ name, version, publishedAt, restores, hash }: Header): Buffer {
  return Buffer.from(
    JSON.stringify(['bylaw-bundle', FORMAT, name, version, publishedAt, restores, hash]),
  );
}

function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

/** An unknown field does not fit: no hash would cover it. */
function fits<Value>(value: unknown, shape: Shape<Value>): value is Value {
  if (typeof value !== 'object' || value === null) return false;
  const tests = Object.entries<(value: unknown) => boolean>(shape);
  return (
    Object.keys(value).length === tests.length &&
    tests.every(([field, test]) => test((value as Record<string, unknown>)[field]))
  );
}
