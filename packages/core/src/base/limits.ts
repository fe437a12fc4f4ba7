/** Bounds on what a policy or a client can make Bylaw do. */
export interface Limits {
  /** Bytes in one policy file, also with its YAML aliases written out. Default: 16 MiB. */
  readonly fileSize: number;
  /** Rules or statements in one policy, and sections in its protections. Default: 100,000. */
  readonly rules: number;
  /** Nesting of a rule, a chain of references or a body. Default: 100; at most 1,000. */
  readonly depth: number;
  /** Characters in a property name. Default: 255. */
  readonly nameLength: number;
  /** Properties or patch operations in one body. Default: 10,000. */
  readonly properties: number;
  /** Milliseconds that a remote check may take. Default: 5,000. */
  readonly remoteTimeout: number;
  /** Bytes in the reply to a remote check. Default: 1,024. */
  readonly remoteReply: number;
}

const DEFAULT_LIMITS: Limits = {
  fileSize: 16 * 2 ** 20,
  rules: 100_000,
  depth: 100,
  nameLength: 255,
  properties: 10_000,
  remoteTimeout: 5000,
  remoteReply: 1024,
};

/** Nesting is walked by recursion, so the stack bounds it whatever the option says. */
const DEEPEST = 1000;

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits: Record<keyof Limits, number> = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries<number | undefined>(given)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const known = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new TypeError(`Unknown limit "${name}". The limits are ${known}.`);
    }
    if (value === undefined) continue;
    if (!Number.isSafeInteger(value) || value < 1) {
      throw new TypeError(`limits.${name} must be a whole number above 0.`);
    }
    limits[name as keyof Limits] = value;
  }
  if (limits.depth > DEEPEST) throw new TypeError(`limits.depth can be ${DEEPEST} at most.`);
  return limits;
}

/** Names a limit and its value, for the error that reports it. */
export function describeLimit(limits: Limits, name: keyof Limits): string {
  return `the limit of ${limits[name].toLocaleString('en-US')} (limits.${name})`;
}
