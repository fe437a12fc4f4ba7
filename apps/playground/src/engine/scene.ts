import type { Enforcer } from '@bylaw/core';
import type { Draft } from '../workspace/workspace.js';
import type { Data } from './data.js';
import { readPersonas, type Personas } from './personas.js';
import { loadPolicy } from './policy.js';
import type { Reading } from './problems.js';
import { readRequest, type Request } from './request.js';
import { readSpecimen, type Specimen } from './specimen.js';

/** A draft that has loaded. */
export interface Scene {
  readonly enforcer: Enforcer<string>;
  readonly personas: Personas;
  readonly specimen: Specimen | undefined;
  readonly request: Request;
}

/** What rules see of a request, whoever makes it. */
export interface Facts extends Request {
  readonly target: Data | undefined;
}

export function loadScene(draft: Draft): Reading<Scene> {
  const policy = loadPolicy(draft);
  const personas = readPersonas(draft.texts.personas);
  const specimen = readSpecimen(draft.texts.resource);
  const request = readRequest(draft.texts.request, specimen.value?.resource);
  const problems = [policy, personas, specimen, request].flatMap((one) => one.problems);
  if (!policy.value || !personas.value || !request.value || problems.length > 0)
    return { problems };
  return {
    value: {
      enforcer: policy.value,
      personas: personas.value,
      specimen: specimen.value,
      request: request.value,
    },
    problems,
  };
}

/** A write is to one resource, so without a target `next` is open too. */
export function factsOf({ specimen, request }: Scene, anyTarget: boolean): Facts {
  if (anyTarget || !specimen)
    return { ...request, target: undefined, next: undefined, isNew: false };
  return { ...request, target: specimen.target };
}
