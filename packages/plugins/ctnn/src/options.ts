import { OrreryError, parseOptions } from '@orrery-ml/core';
import { z } from 'zod';
import type { Labeller } from './cover/labellers.js';

export const labellerNames = ['degree', 'closeness', 'wl', 'none', 'canonical'] as const;
/** The labellers that come with the plugin. */
export type LabellerName = (typeof labellerNames)[number];

/** What the options without a default in their schema mean, where they have an effect. */
const fallbacks = {
  penalty: 1,
  stopWhenCovered: false,
  coverSeed: 0,
  searchBudget: 1000,
  covers: 4,
  aggregation: 'sum',
  rootDescends: true,
} as const;

export function labellerOption<Name extends string>(
  names: readonly Name[],
): z.ZodDefault<z.ZodEnum<{ [Each in LabellerName | Name]: Each }>> {
  return z
    .enum([...labellerNames, ...names])
    .default('degree' as never)
    .describe('Scores nodes; trees prefer high scores. Only canonical leaves nothing to chance.');
}

const coverOptions = z.object({
  trees: z.int().min(1).max(1000).default(4).describe('The number of trees in a cover, K.'),
  labeller: labellerOption([]),
  penalty: z
    .union([z.number().min(0), z.literal('range')], 'Expected a number of 0 or more, or "range"')
    .optional()
    .describe(
      'τ, added to the weight of an edge each time a tree uses it (1). "range" puts unused edges first.',
    ),
  stopWhenCovered: z
    .boolean()
    .optional()
    .describe('Builds no more trees once every edge is in one (false).'),
  coverSeed: z
    .int()
    .optional()
    .describe("With a graph's edges, decides its random ties and tags (0)."),
  searchBudget: z
    .number()
    .positive()
    .optional()
    .describe(
      `For canonical: millions of steps before a graph is refused (${fallbacks.searchBudget}).`,
    ),
  edgeFeatures: z.boolean().default(true).describe('Hears edge features where there are any.'),
});

export const layerOptions = z.object({
  ...coverOptions.shape,
  covers: z
    .int()
    .min(1)
    .max(1000)
    .optional()
    .describe(
      `Random covers of each graph. A training step reads one, and a prediction averages all (${fallbacks.covers}).`,
    ),
  randomTags: z
    .boolean()
    .default(false)
    .describe('Gives each node a random number as a further input.'),
  treeEncoder: z
    .enum(['lstm', 'gin'])
    .default('lstm')
    .describe("The Tree-LSTM, or a GIN on the tree's edges."),
  rootDescends: z
    .boolean()
    .optional()
    .describe(
      "For lstm: the root's input enters the downward sweep (true). Algorithm 4 leaves it out.",
    ),
  residualGin: z.boolean().default(true).describe('Adds a GIN on the edges outside each tree.'),
  learnEpsilon: z
    .boolean()
    .default(false)
    .describe("Trains ε, the extra weight of a node's own state in a GIN."),
  aggregation: z
    .enum(['sum', 'mean', 'max'])
    .optional()
    .describe("Combines the trees' copies of each node (sum)."),
});

export const ctnnOptions = z.object({
  width: z.int().min(1).default(64).describe('The width of node states, D; even for lstm.'),
  layers: z.int().min(1).default(2).describe('The number of layers.'),
  ...layerOptions.shape,
  pooling: z.enum(['mean', 'sum', 'max']).optional().describe('For graph targets (mean).'),
  dropout: z
    .number()
    .min(0)
    .lt(1)
    .default(0)
    .describe('Dropout on the input of each layer and of the head.'),
});

/** Options in which `labeller` may also be a function. */
export type WithLabeller<Options> = Omit<Options, 'labeller'> & {
  readonly labeller?: LabellerName | Labeller;
};

/** The options of the `ctnn` model that decide its trees. */
export type TreeCoverOptions = WithLabeller<z.input<typeof coverOptions>>;
/** The options of the `ctnn` model. */
export type CtnnOptions = WithLabeller<z.input<typeof ctnnOptions>>;

export type CoverSettings = Required<TreeCoverOptions>;
export type LayerSettings = Required<WithLabeller<z.input<typeof layerOptions>>>;
type Parsed = Omit<z.output<typeof layerOptions>, 'labeller'> & {
  readonly labeller: string | Labeller;
};

/** As `parseOptions`, but it lets a function through as the labeller. */
export function parseWithLabeller<Schema extends z.ZodObject>(
  schema: Schema,
  given: { readonly labeller?: LabellerName | Labeller },
): Omit<z.output<Schema>, 'labeller'> & Pick<CoverSettings, 'labeller'> {
  const { labeller = 'degree' } = given;
  const named = typeof labeller === 'function' ? { ...given, labeller: undefined } : given;
  return { ...parseOptions('ctnn', schema, named), labeller };
}

function refuse(name: string, needs: string): never {
  throw new OrreryError(
    'option',
    `ctnn: "${name}" has an effect only with ${needs}. Leave it out.`,
  );
}

/** Fills in the options that have an effect, and refuses the others. Doing it again changes nothing. */
export function resolveLayerOptions<Options extends Parsed>(options: Options): Options {
  const { labeller, trees, treeEncoder, residualGin } = options;
  const isCanonical = labeller === 'canonical';
  const random = isCanonical && 'a labeller other than "canonical"';
  const severalTrees = trees === 1 && 'two or more trees';
  const unmet: Record<keyof typeof fallbacks, string | false> = {
    penalty: severalTrees,
    stopWhenCovered: severalTrees,
    aggregation: severalTrees,
    coverSeed: random,
    covers: random,
    searchBudget: !isCanonical && 'labeller "canonical"',
    rootDescends: treeEncoder !== 'lstm' && 'treeEncoder "lstm"',
  };
  // One cover is what the canonical labeller gives, so it may be asked for, as a preset does.
  const resolved = {
    ...options,
    covers: isCanonical && options.covers === 1 ? undefined : options.covers,
  };
  for (const name of Object.keys(unmet) as (keyof typeof unmet)[]) {
    const needs = unmet[name];
    if (!needs) Object.assign(resolved, { [name]: resolved[name] ?? fallbacks[name] });
    else if (resolved[name] !== undefined) refuse(name, needs);
  }
  if (options.learnEpsilon && treeEncoder !== 'gin' && !residualGin) {
    refuse('learnEpsilon', 'residualGin or treeEncoder "gin"');
  }
  if (options.randomTags && isCanonical) {
    throw new OrreryError(
      'option',
      'ctnn: "randomTags" would make the canonical cover random again. Leave it out, or choose another labeller.',
    );
  }
  return resolved;
}

/** The options with every gap filled. */
export function layerSettings(options: Parsed & Pick<CoverSettings, 'labeller'>): LayerSettings {
  const resolved = resolveLayerOptions(options);
  const given = Object.entries<unknown>(resolved).filter(([, value]) => value !== undefined);
  // The canonical labeller leaves `covers` unset, and has one.
  return { ...fallbacks, covers: 1, ...Object.fromEntries(given) } as LayerSettings;
}

export function coverSettings(options: TreeCoverOptions): CoverSettings {
  return layerSettings({ ...layerOptions.parse({}), ...parseWithLabeller(coverOptions, options) });
}

export function checkWidth(width: number, treeEncoder: LayerSettings['treeEncoder']): void {
  if (treeEncoder !== 'lstm' || width % 2 === 0) return;
  throw new OrreryError(
    'option',
    `ctnn: the Tree-LSTM gives half of "width" to each direction, so it must be even. Use ${width + 1}.`,
  );
}
