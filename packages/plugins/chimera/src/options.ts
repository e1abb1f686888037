import { z } from 'zod';

const count = z.int().min(1);

export const GRAPH_MIXERS = ['exact', 'truncated', 'dag'] as const;
export const LINE_MIXERS = ['bidirectional', 'causal', 'undirected'] as const;

/** The schema of the layer's options. */
export const layerOptions = z.object({
  mixer: z
    .enum(GRAPH_MIXERS)
    .optional()
    .describe('The exact resolvent (the default), its truncated series, or the sweep over a DAG.'),
  heads: count.default(2).describe('The number of heads, h.'),
  stateWidth: count.default(16).describe('The size of B and C, N.'),
  expansion: count
    .optional()
    .describe('The heads together are this many times the width (1 on graphs, otherwise 2).'),
  dropout: z.number().min(0).lt(1).default(0).describe('Dropout on each residual update.'),
  maxHops: z
    .union([count.max(10_000), z.literal('diameter')])
    .optional()
    .describe("For truncated: the last power of A, k (each graph's diameter)."),
  normalization: z
    .enum(['sender', 'receiver'])
    .optional()
    .describe("For exact and truncated: whose links share one budget (the sender's)."),
  gamma: z
    .number()
    .gt(0)
    .lt(1)
    .optional()
    .describe('For the receiver normalization and the undirected line: the bound on A (0.9).'),
  parentScale: z
    .enum(['sqrt', 'count'])
    .optional()
    .describe(
      'For dag and grid: a node with p parents divides by √p or by p. A model takes p if its DAGs are deeper than 64, or its grid is beyond 32 × 32; a lone layer always does by default.',
    ),
  reverse: z
    .boolean()
    .optional()
    .describe('For dag: also follows the edges backwards, as a second DAG (false).'),
  local: z
    .enum(['gated', 'none'])
    .optional()
    .describe('On graphs: the step before the block, which is GatedGCN (the default) or none.'),
  feedForward: z
    .boolean()
    .optional()
    .describe('On graphs: whether a feed-forward step follows the block (true).'),
});

/** The schema of the model's options. */
export const chimeraOptions = z.object({
  width: count.default(32).describe('The width of the states of nodes, steps or patches, m.'),
  layers: count.default(3).describe('The number of layers.'),
  ...layerOptions.shape,
  mixer: z
    .enum([...GRAPH_MIXERS, ...LINE_MIXERS, 'grid'])
    .optional()
    .describe(
      'On graphs: exact (the default), truncated or dag. On sequences: bidirectional (the default), causal or undirected. On images: grid (the default), or one of those for sequences.',
    ),
  head: z
    .enum(['mlp', 'linear'])
    .optional()
    .describe('On graphs: an MLP (the default), or a layer norm and a linear map.'),
  pooling: z
    .enum(['sum', 'mean', 'max'])
    .optional()
    .describe('For a target of a whole graph (sum), sequence or image (mean).'),
  kernelSize: z
    .int()
    .min(0)
    .optional()
    .describe('The size of the convolution on lines (7) and on grids (3); 0 for none.'),
  sharing: z
    .enum(['diagonal', 'row', 'full', 'none'])
    .optional()
    .describe('For grid: which of the four DAGs share B and C (diagonal).'),
  patchSize: count
    .optional()
    .describe(
      'For a target of a whole image: the side of a patch (the least that gives 14 a side).',
    ),
  masking: z
    .number()
    .gt(0)
    .max(0.5)
    .optional()
    .describe(
      'For step targets: each step is predicted while it is hidden, with this share of the steps. BERT hides 0.15.',
    ),
});

/** The options of the `chimera` model. */
export type ChimeraOptions = z.input<typeof chimeraOptions>;
export type Options = z.output<typeof chimeraOptions>;
export type LayerOptions = z.output<typeof layerOptions>;
