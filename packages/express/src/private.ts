// All that this adapter uses of Express and that Express does not document: the stack of a router.
// test/private.test.ts names each part that a release of Express changes.
import { UNKNOWN_PATH } from '@bylaw/core/internal/http';

type Path = string | RegExp | readonly Path[];

/** An entry of a router's stack, in Express 4 or 5. */
export interface Layer {
  readonly handle: (...args: never[]) => unknown;
  readonly route?: { readonly path: Path; readonly stack: readonly Layer[] };
  /** In the stack of a route. Absent for `all`. */
  readonly method?: string;
  /** Express 5: `rawPath` from version 2.3 of its router on. */
  readonly rawPath?: Path;
  readonly slash?: boolean;
  /** Express 4. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  readonly keys?: readonly { readonly name: string | number }[];
}

export interface Routing {
  readonly stack: readonly Layer[];
  readonly caseSensitive?: boolean;
}

/** The router of an app, or a router itself. Other middleware has none. */
export function routingOf(handler: object): Routing | undefined {
  if ('stack' in handler && Array.isArray(handler.stack)) return handler as Routing;
  if (!('handle' in handler && 'set' in handler)) return undefined;
  // Express 4 throws on a read of `router`, and makes its own with the first route.
  const key = 'lazyrouter' in handler ? '_router' : 'router';
  return (Reflect.get(handler, key) as Routing | undefined) ?? { stack: [] };
}

/** Whether `app.use` was given another app, which it keeps in a closure, out of reach. */
export function isMountedApp({ handle }: Layer): boolean {
  return handle.name === 'mounted_app';
}

/** A regular expression stands in angle brackets, so that it cannot be read as a path. */
export function pathsOf(path: Path): string[] {
  if (typeof path === 'string') return [path];
  return path instanceof RegExp ? [`<${String(path)}>`] : path.flatMap(pathsOf);
}

/** The paths that were given to `use`, without a final slash. */
export function mountsOf(layer: Layer): string[] {
  if (layer.slash || layer.regexp?.fast_slash) return [''];
  const path = layer.rawPath ?? decompile(layer) ?? UNKNOWN_PATH;
  return pathsOf(path).map((one) => one.replace(/\/$/, ''));
}

/** How Express 4 compiles a mount, and a segment of it that is a parameter or plain text. */
const MOUNT = /^\^(.*)\\\/\?\(\?=\\\/\|\$\)$/;
const SEGMENT = /((?:\(\?:\\\/|\\\/\(\?:)\(\[\^\\?\/\]\+\?\)\))|\\\/(?:[\w~@-]|\\\.)+/g;

/** Express 4 keeps only the compiled form. Anything but the simplest is left unknown. */
function decompile({ regexp, keys = [] }: Layer): string | undefined {
  const source = MOUNT.exec(regexp?.source ?? '')?.[1];
  if (source?.replace(SEGMENT, '') !== '') return undefined;
  let index = 0;
  return source.replace(SEGMENT, (text, parameter) =>
    parameter ? `/:${String(keys[index++]?.name)}` : text.replaceAll('\\', ''),
  );
}
