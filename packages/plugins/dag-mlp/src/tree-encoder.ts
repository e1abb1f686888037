import { Module, parameter, tf } from '@orrery-ml/core';
import type { FeatureSchema, GraphBatch, Parameter, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { dropout, FeatureEncoder, Mlp, pickFeatures } from '@orrery-ml/nn';
import { blockSum } from './block-sum.js';
import { InputMlp } from './input-mlp.js';
import type { Level, Levels } from './levels.js';
import type { EncoderOptions } from './options.js';
import type { Dag } from './trees/tree-table.js';

export interface TreeEncoderOptions extends EncoderOptions {
  readonly inputs: number;
  readonly width: number;
  readonly edges: FeatureSchema;
}

/** The weights of one height. */
export class HeightStep extends Module {
  readonly epsilon: Parameter | undefined; // []
  readonly edgeEncoder: FeatureEncoder | undefined;
  readonly mlp: Mlp;
  readonly #fixedEpsilon: number;

  constructor(options: TreeEncoderOptions, rng: Rng) {
    super();
    const { width, norm, epsilon, edges: schema } = options;
    if (options.learnEpsilon) this.epsilon = parameter([], epsilon);
    if (options.edgeFeatures) this.edgeEncoder = new FeatureEncoder({ schema, width }, rng);
    const widths = new Array<number>(options.mlpLayers + 1).fill(width);
    this.mlp = new Mlp({ widths, norm, activateLast: true }, rng);
    this.#fixedEpsilon = epsilon;
  }

  /** The states of a level, from F `[leaves, width]` and the states of all levels below it. */
  forward(
    { rows, leaves, blocks }: Level,
    labels: Tensor2D,
    below: readonly Tensor2D[],
    edgeVectors: Tensor2D | undefined,
    pass: Pass,
  ): Tensor2D {
    const own = { source: below.length, rows, columns: labels.shape[0], indices: leaves };
    const sum = blockSum(rows, [...blocks, own], [...below, this.#weighted(labels)], edgeVectors);
    return this.mlp.forward(sum, pass);
  }

  #weighted(labels: Tensor2D): Tensor2D {
    if (this.epsilon) return tf.mul(labels, tf.add(this.epsilon, 1));
    return this.#fixedEpsilon === 0 ? labels : tf.mul(labels, 1 + this.#fixedEpsilon);
  }
}

/**
 * Embeds every row of a merge DAG (§4.3), with F = MLP_0(label):
 *
 *     height 0:  x(p) = F(p)
 *     height i:  x(p) = MLP_i((1 + ε_i) F(p) + Σ_c mult(c, p) x(c))
 *
 * With edge features a child sends ReLU(x(c) + e). MLP_i sees the rows of height i alone.
 */
export class TreeEncoder extends Module {
  readonly input: InputMlp;
  readonly steps: readonly HeightStep[];
  readonly #options: TreeEncoderOptions;

  constructor(options: TreeEncoderOptions, rng: Rng) {
    super();
    this.input = new InputMlp(options, rng);
    this.steps = Array.from({ length: options.layers }, () => new HeightStep(options, rng));
    this.#options = options;
  }

  /**
   * @param x - The input for each leaf, `[leaves, inputs]`.
   * @returns The states of each level, `[its rows, width]`.
   */
  forward(x: Tensor2D, dag: Dag, levels: Levels, batch: GraphBatch, pass: Pass): Tensor2D[] {
    const { dropout: rate, repeatDropout, edgeFeatures = false } = this.#options;
    const drop = (h: Tensor2D): Tensor2D =>
      pass.training && rate > 0 ? dropout(h, rate, pass) : h;
    const edges = edgeFeatures && pickFeatures(batch.edgeFeatures, batch.edgeCount, dag.labelEdges);
    return tf.tidy(() => {
      const labels = this.input.forward(x, levels, pass);
      let states = [repeatDropout ? labels : drop(labels)];
      const inner = levels.inner(edgeFeatures);
      this.steps.forEach((step, i) => {
        const level = inner.at(i);
        if (level) {
          const vectors = edges
            ? step.edgeEncoder?.forward(edges, dag.labelEdges.length)
            : undefined;
          const h = step.forward(level, labels, states, vectors, pass);
          states.push(repeatDropout ? h : drop(h));
        }
        if (repeatDropout) states = states.map(drop);
      });
      return states;
    });
  }
}
