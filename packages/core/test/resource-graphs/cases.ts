import assert from 'node:assert/strict';
import { RequestError } from '../../src/index.js';
import { pipelineFor } from '../../src/pipeline/pipeline.js';
import { toProblem } from '../../src/pipeline/problem.js';
import { SEED } from '../support.js';
import { drawCaller, drawGraph, drawStored, frozen } from './graphs.js';
import { held, mapValues, modelOf } from './model.js';
import { markersIn, randomFrom } from './random.js';

const METHODS = { create: 'POST', merge: 'PATCH', replace: 'PUT', patch: 'PATCH' };

/** A policy takes longer to load than a case to run, so several cases share one. */
const CASES_PER_GRAPH = 5;

export const host = {
  credentials: ({ caller }) => caller,
  method: ({ mode }) => METHODS[mode] ?? 'GET',
  contentType: ({ mode }) => `application/${mode === 'patch' ? 'json-patch+json' : 'json'}`,
  path: () => '/',
  params: () => ({}),
  body: ({ body }) => body,
  bodyState: ({ body }) => (body ? 'read' : 'absent'),
};

export const json = (value) => JSON.parse(JSON.stringify(value));

function caseOf(random, graph) {
  const { enforcer, resource, spec, isAsync } = graph;
  const [caller, stored] = [drawCaller(random), drawStored(random, graph)];
  const access = enforcer.for(caller);
  const model = modelOf(graph, caller, spec, stored);
  const [view, all] = [model.view(), held(stored)];
  const seen = markersIn(view);
  const hidden = new Set([...markersIn(all)].filter((marker) => !seen.has(marker)));
  const writes = [];

  const admit = async (options = {}, request = {}) =>
    pipelineFor({ enforcer }, host)
      .route({ actions: 'use', resource, load: () => stored, options })
      .admit({ caller, ...request });

  /** Gives a `change`, with the `admission` if it went through the pipeline, or a `problem`. */
  async function write(mode, body, { inPipeline = false, filled = undefined } = {}) {
    writes.push({ mode, body, inPipeline });
    const request = { mode, stored: filled ?? stored, body: frozen(body) };
    try {
      if (!inPipeline)
        return { change: await access[isAsync ? 'writeAsync' : 'write'](resource, request) };
      const admission = await admit(filled && { target: () => filled }, request);
      return { change: admission.state.change, admission };
    } catch (error) {
      if (error instanceof RequestError) return { problem: toProblem(error) };
      throw error;
    }
  }

  /** @param known What the caller has sent, and so may be shown. */
  function assertNoneHidden(sent, what, known = undefined) {
    const allowed = markersIn(known);
    const shown = [...markersIn(sent)].filter((one) => hidden.has(one) && !allowed.has(one));
    assert.deepEqual(shown, [], `${what} shows a hidden value`);
  }

  const parts = { random, caller, stored, access, model, view, all, hidden, writes };
  return { ...graph, ...parts, admit, write, assertNoneHidden };
}

function describeCase({ specs, protections, isAsync, hasClasses, caller, all, view, writes }) {
  const resources = specs.map((spec) => ({
    ...spec,
    parent: spec.parent?.name,
    relations: mapValues(spec.relations, (one) => ({ ...one, spec: one.spec.name })),
  }));
  const parts = { resources, protections, isAsync, hasClasses, caller, stored: all, view };
  return Object.entries({ ...parts, lastWrite: writes.at(-1) })
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
    .join('\n');
}

/**
 * Runs a check on random cases. The object is of the last resource.
 *
 * @returns The share of the cases in which the check called `count` with each label.
 */
export async function forEachCase(runs: number, check, seed = SEED) {
  const shares = {};
  let graph;
  for (let run = 0; run < runs; run += 1) {
    const random = randomFrom(Math.imul(seed, 1_000_003) + run);
    if (run % CASES_PER_GRAPH === 0) graph = drawGraph(random);
    const one = caseOf(random, graph);
    const labels = new Set();
    try {
      await check(one, (label, happened = true) => happened && labels.add(label));
    } catch (error) {
      error.message = `Case ${run} of SEED=${seed}: ${error.message}\n${describeCase(one)}`;
      throw error;
    }
    for (const label of labels) shares[label] = (shares[label] ?? 0) + 1 / runs;
  }
  return shares;
}
