// The sections on how graph models grow with the graph.
import { OrreryError } from '@orrery-ml/core';
import { fit } from '@orrery-ml/train';
import { rounded } from '../statistics.js';
import { chain, type Cost } from './scaling.js';
import { askWorker, megabytes, type Section } from './section.js';

/** Those whose default form is quadratic or cubic in the nodes. */
const SUPERLINEAR = ['sat', 'pst', 'chimera'];

async function costsAt(nodeCount: number, request: object): Promise<Cost[]> {
  const costs: Cost[] = [];
  for (const size of [nodeCount, 10 * nodeCount])
    costs.push(await askWorker<Cost>('scaling', { ...request, nodeCount: size }));
  return costs;
}

const growthOf = ([small, large]: readonly Cost[], key: keyof Cost): number =>
  large[key] / small[key];

function describeTimes(costs: readonly Cost[]): string {
  const times = (key: keyof Cost): string =>
    `${costs.map((cost) => rounded(cost[key])).join(' → ')} ms`;
  return `transforms ${times('prepareMilliseconds')}; step ${times('stepMilliseconds')}`;
}

/** Linear growth is 10 and quadratic 100; caches and rounded buffers add some. */
const MAX_GROWTH = 20;

const largeCases = [
  { model: 'gssc' },
  { model: 'mp-ssm' },
  { model: 'chimera', options: { mixer: 'dag' }, directed: true },
];

export const scaling: Section = async function* ({ registry }) {
  const apart = [...SUPERLINEAR, ...largeCases.map(({ model }) => model), 'stack'];
  for (const { definition } of registry.list('models')) {
    if (!definition.data.includes('graph') || apart.includes(definition.name)) continue;
    const costs = await costsAt(2000, { model: definition.name });
    const keys = ['prepareMilliseconds', 'stepMilliseconds', 'bytes'] as const;
    yield {
      name: `${definition.name} at ten times the nodes, 10 over growth`,
      ratio: 10 / Math.max(...keys.map((key) => growthOf(costs, key))),
      target: 10 / MAX_GROWTH,
      detail: `${describeTimes(costs)}; ${costs.map(({ bytes }) => megabytes(bytes)).join(' → ')}`,
    };
  }
};

export const largeGraphs: Section = async function* () {
  for (const request of largeCases) {
    const costs = await costsAt(10_000, request);
    const { peakBytes } = costs[1];
    const name = `${request.model} on 100,000 nodes`;
    yield {
      name: `${name}, 15 over the step's growth`,
      ratio: 15 / growthOf(costs, 'stepMilliseconds'),
      target: 1,
      detail: describeTimes(costs),
    };
    yield {
      name: `${name}, 4 GB over peak memory`,
      ratio: 4e9 / peakBytes,
      target: 1,
      detail: megabytes(peakBytes),
    };
  }
};

export const refusals: Section = async function* ({ registry }) {
  const graph = chain(100_000);
  for (const model of SUPERLINEAR) {
    const start = performance.now();
    const outcome: unknown = await fit(registry, { model, data: graph, task: 'regression' }).catch(
      (error: unknown) => error,
    );
    if (!(outcome instanceof OrreryError) || outcome.code !== 'memory')
      throw new Error(`${model} was not refused.`, { cause: outcome });
    const seconds = (performance.now() - start) / 1000;
    const estimate = /about \S+ GB/.exec(outcome.message)?.[0] ?? '';
    yield {
      name: `${model} refuses 100,000 nodes, 2 s over the time`,
      ratio: 2 / seconds,
      target: 1,
      detail: `${estimate}, in ${rounded(seconds)} s`,
    };
  }
};
