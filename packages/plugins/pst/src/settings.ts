import { describeChoices, OrreryError } from '@orrery-ml/core';
import type { FeatureSchema, GraphSignature } from '@orrery-ml/core';
import { resolvePooling } from '@orrery-ml/nn';
import { isSemiDefinite, type WeightColumn } from './decomposition.js';
import { attentionOptions, type LayerOptions, type ModelOptions } from './options.js';

export const NO_FEATURES: FeatureSchema = { categorical: [], real: [] };

/** The options with all their defaults, and with the edge columns looked up. */
export interface Settings extends Required<Omit<LayerOptions, 'edgeWeights' | 'levelWeights'>> {
  readonly width: number;
  readonly embeddedEdges: FeatureSchema;
  readonly weightColumn: WeightColumn | undefined;
}

function refuseIf(isWrong: boolean, message: string): void {
  if (isWrong) throw new OrreryError('option', `pst: ${message}`);
}

function findWeights(options: LayerOptions, edges: FeatureSchema): WeightColumn | undefined {
  const { edgeWeights: name, levelWeights } = options;
  const index = edges.categorical.findIndex((column) => column.name === name);
  refuseIf(
    index < 0 && levelWeights !== undefined,
    '"levelWeights" has an effect only if "edgeWeights" names a categorical edge column.',
  );
  if (name === undefined) return undefined;
  if (index < 0) {
    const names = [...edges.categorical.map((column) => column.name), ...edges.real];
    const choices = names.length > 0 ? describeChoices(names, name) : 'The edges have no columns.';
    refuseIf(!names.includes(name), `"edgeWeights" names no edge column: "${name}". ${choices}`);
    return { name, index: edges.real.indexOf(name) };
  }
  const given = new Map(Object.entries(levelWeights ?? {}));
  const levels = edges.categorical[index].levels.map((level) => {
    const weight = given.get(level) ?? Number(level);
    refuseIf(
      !(weight >= 0 && weight < Infinity),
      `the level "${level}" of the "edgeWeights" column is no weight. Give it one in "levelWeights".`,
    );
    return weight;
  });
  return { name, index, levels };
}

function checkEncoder(options: LayerOptions): void {
  const isDeepSet = options.encoder === 'deepset';
  for (const name of isDeepSet ? attentionOptions.keyof().options : (['update'] as const)) {
    refuseIf(
      options[name] !== undefined,
      `"${name}" has no effect with "encoder" ${options.encoder}. Leave it out.`,
    );
  }
}

/** Fills in the defaults that depend on other options, and refuses what cannot work. */
export function settingsOf(options: LayerOptions, width: number, edges: FeatureSchema): Settings {
  checkEncoder(options);
  refuseIf(
    options.coordinates === 'plain' && !isSemiDefinite(options.matrix),
    `"coordinates" plain takes the roots of eigenvalues, and the ${options.matrix} has negative ones. Set "matrix" to "laplacian" or "signless".`,
  );
  const { edgeFeatures = options.edgeWeights === undefined } = options;
  return {
    ...options,
    width,
    edgeFeatures,
    embeddedEdges: edgeFeatures ? edges : NO_FEATURES,
    weightColumn: findWeights(options, edges),
    attentionScalars: options.attentionScalars ?? false,
    attentionOnce: options.attentionOnce ?? false,
    attentionNorm: options.attentionNorm ?? false,
    update: options.update ?? 'product',
  };
}

/** The model's options with each default that has an effect. Doing it again changes nothing. */
export function resolveOptions(options: ModelOptions, signature: GraphSignature): ModelOptions {
  const settings = settingsOf(options, options.width, signature.edges);
  const { edgeFeatures, update, attentionScalars, attentionOnce, attentionNorm } = settings;
  const pooling = signature.task === 'regression' ? 'mean' : 'max';
  const attention = { attentionScalars, attentionOnce, attentionNorm };
  return {
    ...options,
    edgeFeatures,
    ...(options.encoder === 'deepset' ? { update } : attention),
    pooling: resolvePooling('pst', options.pooling, signature.level, pooling),
  };
}
