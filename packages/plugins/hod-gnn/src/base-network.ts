import { Module, tf } from '@orrery-ml/core';
import type {
  FeatureSchema,
  GraphBatch,
  GraphTransform,
  Pass,
  Rng,
  Tensor2D,
} from '@orrery-ml/core';
import { adjacency, FeatureEncoder, gatherRows } from '@orrery-ml/nn';
import { BaseLayer, type LinkFeatures } from './base-layer.js';
import { Derivatives } from './derivatives.js';
import { makeOnes } from './initial.js';
import { layerLayouts, nodeHop, type LayerLayout, type Lists } from './layout/layout.js';
import type { LayoutPlan } from './layout/plan.js';
import { layoutTransform, type LayoutFields } from './layout/transform.js';
import { planOf, type Settings } from './settings.js';
import { Expansion, type Jet } from './taylor/expansion.js';

/**
 * The message-passing network that is differentiated. Its Taylor coefficients travel forward as
 * ordinary tensors, so one first-order backward pass trains through derivatives of any order.
 */
export class BaseNetwork extends Module {
  /** E, which all layers share. Only for edge-aware messages. */
  readonly edgeEncoder: FeatureEncoder | undefined;
  readonly layers: readonly BaseLayer[];
  readonly #settings: Settings;
  readonly #expansion: Expansion;
  readonly #plan: LayoutPlan;
  readonly #transform: GraphTransform<LayoutFields>;

  constructor(settings: Settings, edges: FeatureSchema, rng: Rng) {
    super();
    const expansion = new Expansion(settings);
    if (settings.aggregation === 'edge') {
      this.edgeEncoder = new FeatureEncoder({ schema: edges, width: settings.baseWidth }, rng);
      if (settings.initialization !== 'random') {
        makeOnes(this.edgeEncoder, edges.categorical.length);
      }
    }
    this.layers = Array.from(
      { length: settings.baseLayers },
      () => new BaseLayer(settings, expansion, rng),
    );
    this.#settings = settings;
    this.#expansion = expansion;
    this.#plan = planOf(settings);
    this.#transform = layoutTransform(this.#plan);
  }

  /** Expands every layer's states around the input `x [N, d]`. Use it inside a tidy. */
  forward(x: Tensor2D, batch: GraphBatch, pass: Pass): Derivatives {
    const layouts = this.#layouts(batch);
    const features = this.#linkFeatures(batch);
    const start = layouts[0].lists?.before;
    let jet = this.#start(x, start);
    const jets = this.layers.map((layer, t) => {
      jet = layer.forward(jet, layouts[t], features);
      jet = this.#expansion.dropout(jet, this.#settings.baseDropout, pass, layouts[t].lists?.after);
      return jet;
    });
    const lists = start ? [start, ...layouts.flatMap((layout) => layout.lists?.after ?? [])] : [];
    return new Derivatives(jets, lists, this.#expansion, this.#settings.factorial);
  }

  #layouts(batch: GraphBatch): LayerLayout[] {
    if (this.#settings.order > 0) {
      return batch.cached(this.#transform.key, () =>
        layerLayouts(batch, this.#plan, this.#transform),
      );
    }
    const nodes = nodeHop(batch, this.#plan.aggregation);
    return this.layers.map(() => ({ nodes }));
  }

  #linkFeatures(batch: GraphBatch): LinkFeatures | undefined {
    if (!this.edgeEncoder) return undefined;
    const { edges } = batch.derive(adjacency);
    const perEdge = this.edgeEncoder.forward(batch.edgeFeatures, batch.edgeCount);
    return { vectors: gatherRows(perEdge, edges), edges };
  }

  /** A node starts as its own perturbation. An edge's enters with the messages instead. */
  #start(value: Tensor2D, lists?: Lists): Jet {
    if (!lists) return { value };
    const { sources, order } = this.#settings;
    const rows = lists.pairs.nodes.length;
    const pure = this.#expansion.perturb(new Float32Array(rows).fill(Number(sources !== 'edges')));
    return { value, pure, mixed: lists.triples && tf.zeros([rows, order * pure.shape[1]]) };
  }
}
