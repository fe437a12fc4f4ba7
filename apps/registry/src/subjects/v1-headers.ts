import { unescape } from 'node:querystring';
import type { WriteMode } from '@bylaw/core';
import { BadRequestException } from '@nestjs/common';
import { isRecord, validate } from 'bylaw-example-kit';
import type { Request } from 'express';
import { z } from 'zod';
import { v1 } from './versions.js';

const CORE = 'x-subject-meta-';
const META = 'x-subject-meta-property-';
const PURGE = 'x-glance-registry-purge-props';
const BOOLEANS = new Set(['is_public', 'protected']);
const NUMBERS = new Set(['size', 'revision']);

const flag = z.stringbool();
const knownKeys = z.strictObject(
  Object.fromEntries(
    [...v1.resource.core, 'properties'].map((key) => [key, z.unknown().optional()]),
  ),
);

export function v1Mode(request: Request): WriteMode {
  return validate(flag.default(false), request.get(PURGE), PURGE) ? 'replace' : 'merge';
}

/** The write in a v1 request: its `x-subject-meta-*` headers, or else its JSON body. */
export function v1Body(request: Request): unknown {
  const body = readBody(request);
  // Bylaw would refuse a stray key too, but with a 403, which says nothing of the typo.
  validate(knownKeys, body, 'subject');
  return body;
}

function readBody(request: Request): unknown {
  const headers = Object.entries(request.headersDistinct).filter(([name]) => name.startsWith(CORE));
  if (request.body !== undefined) {
    if (headers.length === 0) return request.body;
    throw new BadRequestException(`Send either a JSON body or ${CORE}* headers, not both.`);
  }

  const core = new Map<string, unknown>();
  const meta = new Map<string, unknown>();
  for (const [header, [raw = '', ...more] = []] of headers) {
    // Node reads header bytes as Latin-1, and clients send UTF-8.
    const text = unescape(Buffer.from(raw, 'latin1').toString());
    const isMeta = header.startsWith(META);
    const name = unescape(header.slice((isMeta ? META : CORE).length).replaceAll('-', '_'));
    const into = isMeta ? meta : core;
    if (more.length > 0 || into.has(name)) {
      throw new BadRequestException(`${header}: this property was sent twice`);
    }
    into.set(name, isMeta ? text : coreValue(name, text, header));
  }
  return { properties: Object.fromEntries(meta), ...Object.fromEntries(core) };
}

function coreValue(name: string, text: string, header: string): unknown {
  if (BOOLEANS.has(name)) return validate(flag, text, header);
  return NUMBERS.has(name) ? validate(z.coerce.number(), text, header) : text;
}

/** @param readable a v1 subject from which the unreadable properties are already gone */
export function v1Headers({
  properties,
  ...core
}: Record<string, unknown>): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const [prefix, values] of [
    [CORE, core],
    [META, isRecord(properties) ? properties : {}],
  ] as const) {
    for (const [name, value] of Object.entries(values)) {
      if (value === null) continue;
      const text = typeof value === 'string' ? value : JSON.stringify(value);
      // Capitals are escaped too: `X_BILLING_CODE_1` must not pass for the protected name.
      headers[prefix + escape(name, /[^a-z0-9_.]/gu)] = escape(text, /[^ -~]|%|^ | $/gu);
    }
  }
  return headers;
}

function escape(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (char) => Buffer.from(char).toString('hex').replace(/../g, '%$&'));
}
