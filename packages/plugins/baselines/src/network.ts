import type { GraphLayer, GraphSignature, LayerContext, Rng } from '@orrery-ml/core';
import { LayeredNetwork } from '@orrery-ml/nn';
import type { z } from 'zod';
import type { networkOptions } from './options.js';

/** What every baseline accepts. */
export const accepts = {
  data: ['graph'],
  tasks: ['regression', 'binary', 'multiclass', 'multilabel'],
  levels: ['graph', 'node'],
} as const;

/** A model's `build`: a network that repeats one kind of layer. */
export function repeating<Options extends z.output<typeof networkOptions>>(
  buildLayer: (options: Options, context: LayerContext, rng: Rng) => GraphLayer,
): (options: Options, signature: GraphSignature, rng: Rng) => LayeredNetwork {
  return (options, signature, rng) => {
    const context = { ...signature, width: options.width };
    const layers = Array.from({ length: options.layers }, () => buildLayer(options, context, rng));
    return new LayeredNetwork({ ...options, layers }, signature, rng);
  };
}
