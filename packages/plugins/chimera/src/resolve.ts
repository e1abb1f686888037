import { OrreryError, transformGraph } from '@orrery-ml/core';
import type { Graph, GraphSignature, SequenceSignature } from '@orrery-ml/core';
import { headSizes } from './block.js';
import { gridParentScale } from './mixers/grid-mixer.js';
import { GRAPH_MIXERS, LINE_MIXERS, type LayerOptions, type Options } from './options.js';
import { sortedDag } from './topology/graphs.js';

/** Beyond this many links on a path, L can overflow under √p. */
const MAX_SQRT_DEPTH = 64;
const PATCHES_A_SIDE = 14;

/** For each option that depends on others: whether it has an effect, where it has, and its default. */
type Rules<Given> = {
  readonly [Name in keyof Given]?: readonly [
    applies: boolean,
    needs: string,
    fallback?: Given[Name],
  ];
};

function settle<Given extends object>(options: Given, rules: Rules<Given>): Given {
  const settled = { ...options };
  for (const name of Object.keys(rules) as (keyof Given & string)[]) {
    const [applies, needs, fallback] = rules[name] ?? [true];
    if (applies) settled[name] = (options[name] ?? fallback) as Given[typeof name];
    else if (options[name] !== undefined) {
      throw new OrreryError(
        'option',
        `chimera: "${name}" has an effect only ${needs}. Leave it out.`,
      );
    }
  }
  return settled;
}

function chooseMixer<Name extends string>(
  given: string | undefined,
  choices: readonly Name[],
  data: string,
): Name {
  const mixer = choices.find((choice) => choice === (given ?? choices[0]));
  if (mixer) return mixer;
  throw new OrreryError(
    'option',
    `chimera: the "mixer" of ${data} is one of ${choices.join(', ')}, not ${String(given)}.`,
  );
}

function mixerRules(
  { mixer, normalization }: Pick<Options, 'mixer' | 'normalization'>,
  parentScale: Options['parentScale'],
): Rules<Omit<LayerOptions, 'mixer'>> {
  const isGeneral = mixer === 'exact' || mixer === 'truncated';
  const onGraphs = isGeneral || mixer === 'dag';
  return {
    expansion: [true, '', onGraphs ? 1 : 2],
    maxHops: [mixer === 'truncated', 'with the mixer "truncated"', 'diameter'],
    normalization: [isGeneral, 'with the mixers "exact" and "truncated"', 'sender'],
    gamma: [
      normalization === 'receiver' || mixer === 'undirected',
      'with the normalization "receiver" or the mixer "undirected"',
      0.9,
    ],
    parentScale: [
      mixer === 'dag' || mixer === 'grid',
      'with the mixers "dag" and "grid"',
      parentScale,
    ],
    reverse: [mixer === 'dag', 'with the mixer "dag"', false],
    local: [onGraphs, 'on graphs', 'gated'],
    feedForward: [onGraphs, 'on graphs', true],
  };
}

/** A layer sees no data beforehand, so it takes the scale that is safe at any depth. */
export function resolveLayer(options: LayerOptions): LayerOptions {
  const chosen = { ...options, mixer: options.mixer ?? 'exact' };
  return settle<LayerOptions>(chosen, mixerRules(chosen, 'count'));
}

function resolveModel(
  options: Options,
  signature: GraphSignature | SequenceSignature,
  parentScale: Options['parentScale'],
): Options {
  const { mixer } = options;
  const onGraphs = signature.kind !== 'sequence';
  const isWhole = signature.level === 'graph' || signature.level === 'sequence';
  const settled = settle<Options>(options, {
    ...mixerRules(options, parentScale),
    head: [onGraphs, 'on graphs', 'mlp'],
    pooling: [
      isWhole,
      'for a target of a whole graph, sequence or image',
      onGraphs ? 'sum' : 'mean',
    ],
    kernelSize: [!onGraphs, 'on sequences and images', mixer === 'grid' ? 3 : 7],
    sharing: [mixer === 'grid', 'with the mixer "grid"', 'diagonal'],
    patchSize: [isWhole && !onGraphs && !!signature.grid, 'for a target of a whole image'],
    masking: [signature.level === 'step', 'for step targets'],
  });
  headSizes(settled);
  return settled;
}

/** Fills in what depends on the data. Doing it again changes nothing. */
export function resolveOnGraphs(
  options: Options,
  signature: GraphSignature,
  training: readonly Graph[] = [],
): Options & LayerOptions {
  const mixer = chooseMixer(options.mixer, GRAPH_MIXERS, 'graphs');
  const isDeep = (graph: Graph): boolean =>
    transformGraph(graph, sortedDag).depth[0] > MAX_SQRT_DEPTH;
  const parentScale = mixer === 'dag' && training.some(isDeep) ? 'count' : 'sqrt';
  return { ...resolveModel({ ...options, mixer }, signature, parentScale), mixer };
}

/** The rows and columns of patches; the last of each may reach past the image. */
export function patchGrid(
  { height, width }: { readonly height: number; readonly width: number },
  patchSize = 1,
): { height: number; width: number } {
  return { height: Math.ceil(height / patchSize), width: Math.ceil(width / patchSize) };
}

/** Fills in what depends on the data. Doing it again changes nothing. */
export function resolveOnSequences(options: Options, signature: SequenceSignature): Options {
  const { grid, level } = signature;
  if (!grid) {
    const mixer = chooseMixer(options.mixer, LINE_MIXERS, 'sequences');
    return resolveModel({ ...options, mixer }, signature, undefined);
  }
  const mixer = chooseMixer(options.mixer, ['grid', ...LINE_MIXERS] as const, 'images');
  const fitting = Math.ceil(Math.max(grid.height, grid.width) / PATCHES_A_SIDE);
  const patchSize = options.patchSize ?? (level === 'sequence' ? fitting : undefined);
  const { height, width } = patchGrid(grid, patchSize);
  return resolveModel({ ...options, mixer, patchSize }, signature, gridParentScale(height, width));
}
