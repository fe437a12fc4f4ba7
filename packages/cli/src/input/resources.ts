import type { Resource } from '@bylaw/core';
import { didYouMean, isResource, reachableFrom } from '@bylaw/core/internal';
import type { Command } from 'commander';
import { Failure, messageOf } from '../failure.js';
import { collect } from './flags.js';
import { importExports } from './modules.js';

export interface ResourceFlags {
  readonly resources?: readonly string[];
}

/** Enough for a list in an object in the exports of a CommonJS module. */
const DEEPEST = 4;

export function addResourcesFlag(command: Command): Command {
  return command.option(
    '--resources <module>',
    "the app's resources, as module.js[#export]",
    collect,
  );
}

/**
 * The resources that the modules export, and those that their relations reach. Without the flag
 * there are none. They were made by the app's copy of core, and not by the one that is bundled here.
 */
export async function loadResources({ resources = [] }: ResourceFlags): Promise<Resource[]> {
  const byName = new Map<string, Resource>();
  for (const specifier of resources) {
    for (const resource of await resourcesOf(specifier)) {
      if ((byName.get(resource.name) ?? resource) !== resource) {
        throw new Failure(
          `${specifier}: two different resources are named "${resource.name}". Rename one, or name the export that is meant, as in module.js#users.`,
        );
      }
      byName.set(resource.name, resource);
    }
  }
  return [...byName.values()];
}

export function resourceNamed(resources: readonly Resource[], name: string): Resource {
  const found = resources.find((resource) => resource.name === name);
  if (found) return found;
  const names = resources.map((resource) => resource.name);
  const hint = didYouMean(name, names, `There are: ${names.join(', ')}.`);
  throw new Failure(`No resource is named "${name}". ${hint}`);
}

async function resourcesOf(specifier: string): Promise<Resource[]> {
  const exported = resourcesIn(await importExports(specifier), DEEPEST);
  if (exported.length === 0) {
    throw new Failure(
      `${specifier} exports no resource. Export what defineResource returns, or a list or an object of them.`,
    );
  }
  if (exported.some((resource) => !('relations' in resource))) {
    throw new Failure(`${specifier} uses an older @bylaw/core than this command. Update it.`);
  }
  try {
    return [...exported, ...exported.flatMap((resource) => [...reachableFrom(resource).keys()])];
  } catch (error) {
    throw new Failure(`Cannot load ${specifier}: ${messageOf(error)}`);
  }
}

/** An instance of a class, such as the app's database client, is not searched. */
function resourcesIn(value: unknown, depth: number): Resource[] {
  if (typeof value !== 'object' || value === null) return [];
  if (isResource(value) && Array.isArray(value.core)) return [value];
  const prototype: unknown = Object.getPrototypeOf(value);
  const isData = Array.isArray(value) || prototype === null || prototype === Object.prototype;
  return isData && depth > 0
    ? Object.values(value).flatMap((member) => resourcesIn(member, depth - 1))
    : [];
}
