import type { Credentials, Enforcer } from '@bylaw/core';
import type { Draft } from '../workspace/workspace.js';
import { attempt } from './failure.js';
import { readPersonas, type Personas } from './personas.js';
import { loadPolicy } from './policy.js';
import type { Reading } from './problems.js';
import { readRequest, type Request } from './request.js';
import { readSpecimen, type Specimen } from './specimen.js';
import { tryWrite } from './try-write.js';

/** A draft that has loaded. */
export interface Scene {
  readonly enforcer: Enforcer<string>;
  readonly personas: Personas;
  readonly specimen: Specimen | undefined;
  readonly request: Request;
}

/** What rules see of a request. */
export interface Facts {
  readonly context: object;
  readonly target: object | undefined;
  readonly next: object | undefined;
  readonly isNew: boolean;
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
export function factsOf(scene: Scene, credentials: Credentials, anyTarget: boolean): Facts {
  const { enforcer, specimen, request } = scene;
  const { context, next, isNew, write } = request;
  if (anyTarget || !specimen) return { context, target: undefined, next: undefined, isNew: false };
  const facts = { context, target: specimen.target, next, isNew };
  if (next || isNew || !write || write.mode === 'create') return facts;
  // A write keeps what its caller cannot see, so its result may differ from one to the next.
  const tried = attempt(() => tryWrite({ enforcer, credentials, specimen, context, write }, true));
  return 'failure' in tried ? facts : { context, ...tried.facts };
}
