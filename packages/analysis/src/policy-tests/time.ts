import { instantOf, type DataReader, type Node, type ScalarNode } from '@bylaw/core/internal';

/**
 * What YAML allows beyond ISO: a space for the `T`, single digits, and a short zone or none. It
 * also takes the zone as `date +%z` prints it.
 */
const YAML_TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?)(:\d\d:\d\d)(?:(\.\d+)|\.)?(?:[ \t]*(Z|([+-])(\d\d?)(?::?(\d\d))?))?$/;

/** Reads ISO text, as rules do, or a YAML timestamp. */
export function readTime(node: Node, reader: DataReader): Date | undefined {
  const isScalar = node.type === 'scalar';
  const instant = isScalar && instantOf(isoTextOf(node));
  if (instant) return new Date(instant.milliseconds);
  reader.error(node, {
    code: 'invalid-value',
    message: isScalar && node.text ? `"${node.text}" is no time` : '"now" must be a time',
    hint: 'Write a day of the calendar as 2030-06-01, or with a time and its zone as 2030-06-01T12:00:00Z.',
  });
  return undefined;
}

function isoTextOf({ text, plain }: ScalarNode): string {
  const match = YAML_TIMESTAMP.exec(text);
  if (!match) return text;
  const [, year, month, day, hour, rest, fraction = '', given, sign, hours, minutes] = match;
  // Without a zone YAML means UTC, but a text could mean any.
  if (!given && !plain) return text;
  const two = (digits = ''): string => digits.padStart(2, '0');
  const zone = sign ? `${sign}${two(hours)}:${two(minutes)}` : 'Z';
  return `${year}-${two(month)}-${two(day)}T${two(hour)}${rest}${fraction}${zone}`;
}
