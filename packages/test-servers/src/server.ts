import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

export const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 60_000;
/** Databases refuse to run as root, so root runs them as `nobody`. */
const ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export interface Server {
  /** With a user and a random password. */
  readonly url: string;
  /** Ends the process and removes its files. */
  stop(): Promise<void>;
  /** Ends the process, runs `meanwhile`, and starts it again at the same URL. */
  restart(meanwhile?: () => Promise<unknown>): Promise<void>;
}

export interface Site {
  /** Empty, and the server's own. */
  readonly directory: string;
  readonly port: number;
  readonly password: string;
  /** Runs a program to its end, as the server's user. */
  run(program: string, args: readonly string[]): Promise<void>;
  /** Writes a file into the directory, and gives its path. */
  write(name: string, text: string): Promise<string>;
}

export interface Launch {
  readonly program: string;
  readonly args: readonly string[];
  /** What the server prints once it takes connections. */
  readonly ready: RegExp;
  /** The signal that ends it without waiting for its clients. */
  readonly signal: NodeJS.Signals;
  readonly url: string;
}

/** Starts a server in a temporary directory, on a free loopback port. */
export async function startServer(prepare: (site: Site) => Promise<Launch>): Promise<Server> {
  const directory = await mkdtemp(join(tmpdir(), 'bylaw-server-'));
  const remove = (): Promise<void> => rm(directory, { recursive: true, force: true });
  const options = { ...ACCOUNT, cwd: directory, env: { ...process.env, LC_ALL: 'C' } };
  try {
    if (ACCOUNT) await chown(directory, ACCOUNT.uid, ACCOUNT.gid);
    const launch = await prepare({
      directory,
      port: await freePort(),
      password: randomUUID(),
      run: async (program, args) => void (await promisify(execFile)(program, args, options)),
      write: (name, text) =>
        writeFile(join(directory, name), text).then(() => join(directory, name)),
    });
    let end = await launched(launch, options);
    const restart: Server['restart'] = async (meanwhile) => {
      await end();
      try {
        await meanwhile?.();
      } finally {
        end = await launched(launch, options);
      }
    };
    return { url: launch.url, restart, stop: () => end().then(remove) };
  } catch (error) {
    await remove();
    throw error;
  }
}

/** Resolves, once the server is ready, to a function that ends it. */
async function launched(
  { program, args, ready, signal }: Launch,
  options: { cwd: string },
): Promise<() => Promise<void>> {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = new Promise((resolve) => child.once('close', resolve));
  const kill = (): boolean => child.kill(signal);
  process.once('exit', kill);
  const end = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await closed;
  };

  let output = '';
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const fail = (): void => reject(new Error(`${program} did not start:\n${output}`));
      timer = setTimeout(fail, START_TIMEOUT_MS);
      child.once('error', reject).once('close', fail);
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk: Buffer) => {
          output = (output + chunk.toString()).slice(-10_000);
          if (ready.test(output)) resolve();
        });
      }
    });
    return end;
  } catch (error) {
    await end();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Looks in `places` and then on the PATH. */
export function findProgram(name: string, debianPackage: string, places: string[] = []): string {
  const found = [...places, ...(process.env.PATH ?? '').split(delimiter)]
    .map((place) => join(place, name))
    .find((path) => existsSync(path));
  if (found) return found;
  throw new Error(`${name} was not found. On Debian: apt-get install ${debianPackage}`);
}
