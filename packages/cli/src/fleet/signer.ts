import { resolveLimits } from '@bylaw/core/internal';
import { privateKeyOf, publicKeysOf, signerOf, type Signer } from '@bylaw/redis/internal';
import { Option, type Command } from 'commander';
import { Failure } from '../failure.js';
import { fileBytes } from '../input/bytes.js';
import { collect } from '../input/flags.js';
import { asUsage } from './site.js';

export interface SignerFlags {
  readonly key?: string;
  readonly publicKey?: readonly string[];
  readonly unsigned?: boolean;
}

export function addSignerFlags(command: Command): Command {
  return command
    .option('--key <file>', 'sign with this Ed25519 private key, in PEM')
    .option('--public-key <file>', 'also trust what this key has signed', collect)
    .addOption(
      new Option('--unsigned', 'replace a signed policy by an unsigned one').conflicts('key'),
    );
}

export function signerFrom({ key, publicKey = [], unsigned }: SignerFlags): Signer {
  return asUsage(() => {
    const privateKey = key === undefined ? undefined : privateKeyOf(read(key), key);
    const publicKeys = publicKey.flatMap((file) => publicKeysOf(read(file), file));
    return signerOf(unsigned ? null : privateKey, publicKeys);
  });
}

function read(file: string): Buffer {
  if (file.includes('-----')) throw new Failure('Name the file of a key, not the key itself.');
  const bytes = fileBytes(file, resolveLimits());
  if (bytes) return bytes;
  throw new Failure(`Cannot read the key file ${file}.`);
}
