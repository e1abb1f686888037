import { OrreryError, type FeatureSchema, type GraphSignature } from '@orrery-ml/core';
import { hasFeatures, resolvePooling } from '@orrery-ml/nn';
import { z } from 'zod';

export const DEFAULT_TOWERS = 4;
const MAX_HEAD_WIDTH = 512;
const ENCODING_SIZES = { 'random-walk': 20, laplacian: 8, none: undefined };
const GNN_OPTIONS = ['extractor', 'gnn', 'towers', 'edgeFeatures'] as const;
const count = z.int().min(1);

export const attentionOptions = z.object({
  heads: count.default(8).describe('The number of attention heads, which must divide the width.'),
  norm: z.enum(['batch', 'layer']).default('batch').describe('The norm after each skip.'),
  dropout: z
    .number()
    .min(0)
    .lt(1)
    .default(0.1)
    .describe('Dropout on the attention weights, in the MLP, and before each skip.'),
});

/** The schema of the extractor's options. */
export const extractorOptions = z.object({
  maxHops: z
    .int()
    .min(0)
    .max(100)
    .default(2)
    .describe("The depth k of each layer's GNN. With 0 there is none: a plain transformer."),
  extractor: z
    .enum(['subtree', 'subgraph'])
    .optional()
    .describe("Runs the GNN on the whole graph (subtree), or within each node's k-hop subgraph."),
  gnn: z.enum(['pna', 'gin', 'gcn', 'sage']).optional().describe('The kind of GNN (pna).'),
  towers: count.optional().describe(`For pna: the groups of channels (${DEFAULT_TOWERS}).`),
  edgeFeatures: z
    .boolean()
    .optional()
    .describe('Whether the GNN hears edge features (where there are any; sage cannot).'),
});

/** The schema of the layer's options. */
export const layerOptions = z.object({ ...extractorOptions.shape, ...attentionOptions.shape });

/** The schema of the model's options. */
export const satOptions = z.object({
  width: count.default(64).describe('The width of node states, d.'),
  layers: count.default(2).describe('The number of transformer layers.'),
  ...layerOptions.shape,
  encoding: z
    .enum(['random-walk', 'laplacian', 'none'])
    .default('random-walk')
    .describe("The absolute encoding that is added to the nodes' features."),
  encodingSize: count
    .max(1000)
    .optional()
    .describe('The steps of the random walk (20), or the number of eigenvectors (8).'),
  pooling: z
    .enum(['sum', 'mean', 'cls'])
    .optional()
    .describe("For graph targets: the nodes' sum (the default), their mean, or a CLS token."),
});

/** The options of the `sat` model. */
export type SatOptions = z.input<typeof satOptions>;
export type Settings = z.output<typeof satOptions>;
export type ExtractorSettings = z.output<typeof extractorOptions> & { readonly width: number };

function refuse(message: string): never {
  throw new OrreryError('option', `sat: ${message}`);
}

function refuseIdle<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
  when: string,
): void {
  const idle = names.find((name) => options[name] !== undefined);
  if (idle) refuse(`"${idle}" has no effect ${when}. Leave it out.`);
}

function checkDivides(name: string, parts: number, width: number): void {
  if (width % parts !== 0) refuse(`"${name}" (${parts}) must divide "width" (${width}).`);
}

export function checkHeads(heads: number, width: number): void {
  checkDivides('heads', heads, width);
  if (width / heads > MAX_HEAD_WIDTH) {
    refuse(`a head has at most ${MAX_HEAD_WIDTH} channels. Raise "heads" or lower "width".`);
  }
}

/** A caller's own extractor replaces the whole GNN, which leaves the settings of k = 0. */
export function withoutGnn(options: SatOptions): SatOptions {
  refuseIdle(options, ['maxHops', ...GNN_OPTIONS], 'with an extractor of your own');
  return { ...options, maxHops: 0 };
}

/** Settles the GNN's options. Doing it again changes nothing. */
export function resolveExtractor<Given extends ExtractorSettings>(
  options: Given,
  edges: FeatureSchema | undefined,
): Given {
  const { width, extractor = 'subtree', gnn = 'pna' } = options;
  if (options.maxHops === 0) {
    refuseIdle(options, GNN_OPTIONS, 'when "maxHops" is 0');
    return options;
  }
  if (gnn !== 'pna') refuseIdle(options, ['towers'], `with gnn "${gnn}"`);
  const towers = gnn === 'pna' ? (options.towers ?? DEFAULT_TOWERS) : undefined;
  checkDivides('towers', towers ?? 1, width);

  const canHearEdges = gnn !== 'sage' && edges !== undefined && hasFeatures(edges);
  if (options.edgeFeatures && !canHearEdges) {
    refuseIdle(options, ['edgeFeatures'], gnn === 'sage' ? 'with gnn "sage"' : 'on plain edges');
  }
  return { ...options, extractor, gnn, towers, edgeFeatures: options.edgeFeatures ?? canHearEdges };
}

/** Settles the GNN, the encoding and the pooling. Doing it again changes nothing. */
export function resolveOptions(options: Settings, { level, edges }: GraphSignature): Settings {
  checkHeads(options.heads, options.width);
  if (options.encoding === 'none') refuseIdle(options, ['encodingSize'], 'without an encoding');
  return {
    ...resolveExtractor(options, edges),
    encodingSize: options.encodingSize ?? ENCODING_SIZES[options.encoding],
    pooling: resolvePooling('sat', options.pooling, level, 'sum'),
  };
}
