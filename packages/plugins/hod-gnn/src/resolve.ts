import { OrreryError, type Graph, type GraphSignature } from '@orrery-ml/core';
import { resolvePooling } from '@orrery-ml/nn';
import type { DerivativeOptions, ModelOptions } from './options.js';
import type { Settings } from './settings.js';

function refuseIf(isWrong: boolean, message: string): void {
  if (isWrong) throw new OrreryError('option', `hod-gnn: ${message}`);
}

const needsCurvature = ({ order, sources }: DerivativeOptions): boolean =>
  order > 1 || sources === 'node-pairs';

const isSum = ({ aggregation }: Pick<Settings, 'aggregation'>): boolean =>
  aggregation === 'gin' || aggregation === 'edge';

function resolveEncoders(options: DerivativeOptions): Settings['encoders'] {
  const { order, sources, encoders = [sources === 'nodes' ? 'diagonal' : 'deepset'] } = options;
  if (order === 0) {
    const mend = 'has no effect with "order" 0, which takes no derivatives. Leave it out.';
    for (const name of ['encoders', 'encoderWidth', 'directions'] as const) {
      refuseIf(options[name] !== undefined, `"${name}" ${mend}`);
    }
    refuseIf(sources !== 'nodes', `"sources" ${mend}`);
    return [];
  }
  refuseIf(new Set(encoders).size < encoders.length, '"encoders" has a repeat. List each once.');
  refuseIf(
    sources === 'node-pairs' && !encoders.includes('deepset'),
    'only "deepset" reads the mixed derivatives of sources "node-pairs". Add it to "encoders".',
  );
  refuseIf(
    sources === 'edges' && encoders.includes('ign'),
    '"ign" needs derivatives by node, not sources "edges". Take it out of "encoders".',
  );
  return encoders;
}

function resolveAggregation(options: DerivativeOptions): Settings['aggregation'] {
  const [forEdges, isRwse] = [options.sources === 'edges', options.initialization === 'rwse'];
  const { aggregation = forEdges ? 'edge' : isRwse ? 'mean' : 'gin' } = options;
  refuseIf(
    forEdges && aggregation !== 'edge',
    'sources "edges" needs messages that hear edges. Set "aggregation" to "edge".',
  );
  refuseIf(
    isRwse && (aggregation !== 'mean' || options.factorial === true),
    'the "initialization" rwse needs "aggregation" mean and "factorial" false. Use "identity".',
  );
  refuseIf(
    options.messageScale !== undefined && !isSum({ aggregation }),
    '"messageScale" has an effect only with aggregation "gin" or "edge".',
  );
  return aggregation;
}

/** Fills in the defaults that depend on other options, and refuses what cannot work. */
export function settingsOf(options: DerivativeOptions): Settings {
  const { activation = needsCurvature(options) ? 'silu' : 'relu' } = options;
  refuseIf(
    activation === 'relu' && needsCurvature(options),
    'with a ReLU all derivatives of "order" above 1, and all mixed ones, are zero. Set "activation" to "silu".',
  );
  return {
    ...options,
    activation,
    encoders: resolveEncoders(options),
    aggregation: resolveAggregation(options),
    encoderWidth: options.encoderWidth ?? 32,
    directions: options.directions ?? 'ones',
    messageScale: options.messageScale ?? 1,
    factorial: options.factorial ?? options.initialization !== 'rwse',
  };
}

function meanDegree(graphs: readonly Graph[]): number {
  let [links, nodes] = [0, 0];
  for (const { sources, directed, nodeCount } of graphs) {
    links += (directed ? 1 : 2) * sources.length;
    nodes += nodeCount;
  }
  return links > 0 ? links / nodes : 1;
}

/** The model's options with each default that has an effect. Doing it again changes nothing. */
export function resolveOptions(
  options: ModelOptions,
  { level }: GraphSignature,
  training: readonly Graph[] = [],
): ModelOptions {
  const settings = settingsOf(options);
  const { activation, aggregation, factorial, encoders, encoderWidth, directions } = settings;
  const isGcn = options.downstream === 'gcn';
  refuseIf(
    isGcn && options.sources === 'edges',
    'a GCN cannot hear the features that sources "edges" gives. Set "downstream" to "gin".',
  );
  refuseIf(
    isGcn && options.edgeFeatures !== undefined,
    '"edgeFeatures" has an effect only with downstream "gin".',
  );
  // SiLU is nearly linear far from 0, where unscaled sums would soon take it.
  const { messageScale = needsCurvature(options) ? 1 / meanDegree(training) : 1 } = options;
  return {
    ...options,
    activation,
    aggregation,
    factorial,
    ...(options.order > 0 && { encoders, encoderWidth, directions }),
    ...(isSum(settings) && { messageScale }),
    ...(!isGcn && { edgeFeatures: options.edgeFeatures ?? true }),
    pooling: resolvePooling('hod-gnn', options.pooling, level, 'sum'),
  };
}
