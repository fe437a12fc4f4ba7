import { dirname, isAbsolute, join } from 'node:path';
import { nearest } from '../base/nearest.js';
import { REMOTE_CONTENT_TYPES } from '../enforcer/settings.js';
import { findStray } from '../source/causes.js';
import { parseIni, type IniEntry } from '../source/ini.js';
import { inspectSource } from '../source/inspect.js';
import type { Reporter } from '../source/reporter.js';
import type { Place, Source } from '../source/source.js';
import type { LoadOptions } from './options.js';

const POLICY_SECTION = 'oslo_policy';
const TRUE_WORDS = ['true', 'yes', 'on', '1'];
const FALSE_WORDS = ['false', 'no', 'off', '0'];

/** The options of Bylaw that a service's configuration file sets. All others in it are ignored. */
export function readConfig(source: Source, reporter: Reporter): LoadOptions {
  if (!inspectSource(source, reporter)) return {};
  const config = new OsloConfig(source, reporter);
  const flag = (key: string): boolean | undefined => {
    const word = config.choice(POLICY_SECTION, key, [...TRUE_WORDS, ...FALSE_WORDS]);
    return word === undefined ? undefined : TRUE_WORDS.includes(word);
  };
  const directories = config.paths(POLICY_SECTION, 'policy_dirs');
  const seconds = config.seconds(POLICY_SECTION, 'remote_timeout');
  if (flag('remote_ssl_verify_server_crt') === false) {
    config.warn(
      POLICY_SECTION,
      'remote_ssl_verify_server_crt',
      'Bylaw always verifies certificates',
      'Name your own authority in remote_ssl_ca_crt_file.',
    );
  }
  const options: LoadOptions = {
    protectionFile: config.paths('DEFAULT', 'property_protection_file').at(-1),
    protectionFormat: config.choice('DEFAULT', 'property_protection_rule_format', [
      'roles',
      'policies',
    ]),
    policyFile: config.paths(POLICY_SECTION, 'policy_file').at(-1),
    policyDirs: directories.length > 0 ? directories.flatMap((path) => path ?? []) : undefined,
    defaultRule: config.texts(POLICY_SECTION, 'policy_default_rule').at(-1),
    enforceScope: flag('enforce_scope'),
    enforceNewDefaults: flag('enforce_new_defaults'),
    limits: seconds === undefined ? {} : { remoteTimeout: Math.ceil(seconds * 1000) },
    remote: {
      contentType: config.choice(POLICY_SECTION, 'remote_content_type', REMOTE_CONTENT_TYPES),
      caFile: config.paths(POLICY_SECTION, 'remote_ssl_ca_crt_file').at(-1),
      certFile: config.paths(POLICY_SECTION, 'remote_ssl_client_crt_file').at(-1),
      keyFile: config.paths(POLICY_SECTION, 'remote_ssl_client_key_file').at(-1),
    },
  };
  config.warnOfStrays();
  return options;
}

/** Reads values as oslo.config does: the last of several wins, and quotes and `$names` resolve. */
class OsloConfig {
  readonly #sections = new Map<string, IniEntry[]>();
  /** The section of each option that was asked for. */
  readonly #asked = new Map<string, string>();

  constructor(
    readonly source: Source,
    readonly reporter: Reporter,
  ) {
    const { sections, problems } = parseIni(source.text);
    for (const { start, end, message, hint } of problems) {
      reporter.error(
        { source, start, end },
        findStray(source.text.slice(start, end)) ?? { code: 'syntax', message, hint },
      );
    }
    for (const { name, entries } of sections) {
      const key = name.trim().toLowerCase();
      this.#sections.set(key, [...(this.#sections.get(key) ?? []), ...entries]);
    }
  }

  texts(section: string, key: string): string[] {
    this.#asked.set(key, section);
    return this.#entries(section, key).map((entry) => {
      const text = this.#expand(entry, section, 0);
      const stray = findStray(text);
      if (stray) this.reporter.error(this.#place(entry), stray);
      return text;
    });
  }

  /** Each relative to the file. An empty value is `undefined`. */
  paths(section: string, key: string): (string | undefined)[] {
    return this.texts(section, key).map((path) =>
      path === '' ? undefined : isAbsolute(path) ? path : join(dirname(this.source.file), path),
    );
  }

  choice<Choice extends string>(
    section: string,
    key: string,
    choices: readonly Choice[],
  ): Choice | undefined {
    const text = this.texts(section, key).at(-1)?.toLowerCase();
    const choice = choices.find((one) => one === text);
    if (text && !choice) this.#refuse(section, key, `Use one of ${choices.join(', ')}.`);
    return choice;
  }

  seconds(section: string, key: string): number | undefined {
    const text = this.texts(section, key).at(-1);
    if (Number(text) > 0 && Number(text) < 2 ** 21) return Number(text);
    if (text) this.#refuse(section, key, 'Use a number of seconds above 0.');
    return undefined;
  }

  warn(section: string, key: string, message: string, hint: string): void {
    const entry = this.#entries(section, key).at(-1);
    if (entry) this.reporter.warn(this.#place(entry), { code: 'ignored-option', message, hint });
  }

  /** An option that is misspelled, misplaced or swallowed by the one above would fail unseen. */
  warnOfStrays(): void {
    for (const [section, entries] of this.#sections) {
      for (const entry of entries) {
        const place = { source: this.source, start: entry.start, end: entry.end };
        const continued = [...entry.value.matchAll(/\n(\w+)\s*[=:]/g)].find(([, key = '']) =>
          this.#asked.has(key),
        );
        if (continued) {
          const message = `"${continued[1]}" is indented, so it is part of the value of "${entry.key}"`;
          this.reporter.error(place, { code: 'syntax', message, hint: 'Remove the indentation.' });
        }
        const stray = findStray(entry.key);
        const meant = /^\W*(?:policy|property_prot|enforce_)/.test(entry.key)
          ? nearest(entry.key, this.#asked.keys())
          : undefined;
        const home = meant && this.#asked.get(meant);
        if (!home || (meant === entry.key && home.toLowerCase() === section)) continue;
        if (stray) this.reporter.error(place, stray);
        else if (section === 'default' || section === POLICY_SECTION) {
          const hint = `Did you mean "${meant}" in [${home}]?`;
          this.reporter.warn(place, {
            code: 'ignored-option',
            message: `"${entry.key}" is ignored here`,
            hint,
          });
        }
      }
    }
  }

  #entries(section: string, key: string): IniEntry[] {
    return this.#sections.get(section.toLowerCase())?.filter((entry) => entry.key === key) ?? [];
  }

  #expand(entry: IniEntry, section: string, depth: number): string {
    const unquoted = entry.value.trim().replace(/^(["'])(.*)\1$/s, '$2');
    let count = 0;
    return unquoted.replace(
      /[$\\]\$|\$(\w+)|\$\{(?:(\w+)\.)?(\w+)\}/g,
      (written, bare?: string, group?: string, braced?: string) => {
        const name = bare ?? braced;
        if (name === undefined) return '$';
        const home = [group ?? section, group ?? 'DEFAULT'].find(
          (one) => this.#entries(one, name).length > 0,
        );
        const found = home === undefined ? undefined : this.#entries(home, name).at(-1);
        if (home && found && depth < 4 && (count += 1) <= 8)
          return this.#expand(found, home, depth + 1);
        const hint = 'Set it in this file, or write the value out. "$$" is a dollar sign.';
        this.reporter.error(this.#place(entry), {
          code: 'invalid-value',
          message: `cannot resolve ${written}`,
          hint,
        });
        return '';
      },
    );
  }

  #refuse(section: string, key: string, hint: string): void {
    const entry = this.#entries(section, key).at(-1);
    if (entry)
      this.reporter.error(this.#place(entry), {
        code: 'invalid-value',
        message: `"${key}" cannot be ${JSON.stringify(entry.value)}`,
        hint,
      });
  }

  #place({ valueStart, value }: IniEntry): Place {
    return { source: this.source, start: valueStart, end: valueStart + value.length };
  }
}
