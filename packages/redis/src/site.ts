import { NAME, type Expectation } from '@bylaw/core/internal';

export interface SiteOptions {
  /** `redis://user:password@host:port/database`, or `rediss://` for TLS. */
  readonly url: string;
  /** Which policy: letters, digits and `_.:/-`. */
  readonly name: string;
  /** Milliseconds to wait for a connection or a reply. Default: 3,000. */
  readonly timeout?: number | undefined;
}

/** Where one policy is kept. */
export interface Site {
  readonly url: URL;
  readonly name: string;
  readonly timeout: number;
  /** For messages: the URL without its user and password. */
  readonly address: string;
  readonly keys: Readonly<Record<'bundle' | 'history' | 'followers' | 'channel', string>>;
}

export const DURATION: Expectation = [
  'a number of milliseconds',
  (value: unknown): boolean => typeof value === 'number' && value >= 1 && value < 2 ** 31,
];

export const SITE_OPTIONS: Record<keyof SiteOptions, Expectation> = {
  url: NAME,
  name: NAME,
  timeout: DURATION,
};

export function siteOf({ url: text, name, timeout = 3000 }: SiteOptions): Site {
  if (!/^[\w.:/-]{1,100}$/.test(name)) {
    throw new TypeError('The name of a policy is up to 100 letters, digits and "_.:/-".');
  }
  const url = parseUrl(text);
  // The braces put all of a policy's keys in one hash slot.
  const prefix = `bylaw:{${name}}`;
  const keys = {
    bundle: `${prefix}:bundle`,
    history: `${prefix}:history`,
    followers: `${prefix}:followers`,
    channel: `${prefix}:published`,
  };
  return { url, name, timeout, keys, address: `${url.protocol}//${url.host}${url.pathname}` };
}

/** A stray "/", "?" or "#" would move part of a password into the host, which messages show. */
function parseUrl(text: string): URL {
  try {
    const url = new URL(text);
    decodeURIComponent(`${url.username} ${url.password}`);
    const rest = url.pathname + url.search + url.hash;
    if (/^rediss?:$/.test(url.protocol) && url.hostname && /^(?:\/\d*)?$/.test(rest)) return url;
  } catch {
    // Node's own error quotes the URL.
  }
  throw new TypeError(
    'The URL of Redis must read redis://[user:password@]host[:port][/database], or start with ' +
      'rediss:// for TLS. Percent-encode special characters in the password.',
  );
}
