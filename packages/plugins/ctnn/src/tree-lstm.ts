import { customOp, Module, parameter, routines, tf } from '@orrery-ml/core';
import type { FeatureSchema, Parameter, Rng, Tensor, Tensor2D } from '@orrery-ml/core';
import { FeatureEncoder, gatherRows, Linear } from '@orrery-ml/nn';
import type { Forest, Levels } from './forest.js';
import { sweepSteps } from './sweep-steps.js';
import { Sweep } from './sweep.js';

/** The inputs of {@link twoWaySweep}, for R rows and states of width H. */
export interface TwoWayInputs {
  /** `[R, 8H]`: `x W + b` for i, o, g and f upward, and then downward. */
  readonly projected: Tensor2D;
  /** `[2, H, 4H]`: U upward and downward. */
  readonly recurrent: Tensor;
  /** `[R - roots, H]`: a vector for the edge above each row. */
  readonly shifts?: Tensor2D;
}

/**
 * Both sweeps of Algorithm 4 as one op. Unless `rootDescends`, a root's downward state is zero.
 *
 * @returns `[R, 2H]`: h_up beside h_down.
 */
export function twoWaySweep(inputs: TwoWayInputs, levels: Levels, rootDescends: boolean): Tensor2D {
  const [rows, stride] = inputs.projected.shape;
  const width = stride / 8;
  const rootCount = levels.levelOffsets[1];
  const edgeCount = rows - rootCount;
  const { up, down } = sweepSteps(levels);
  const directions = [up, rootDescends ? down : down.slice(1)];
  const gatesOf = (all: Float32Array, direction: number): Float32Array =>
    all.subarray(direction * 4 * width);
  const matrixOf = (all: Float32Array, direction: number): Float32Array =>
    all.subarray(direction * 4 * width * width);

  const tensors = [inputs.projected, inputs.recurrent, inputs.shifts] as const;
  return customOp('twoWaySweep', tensors, ([projected, recurrent, shifts], memory) => {
    const states = memory.empty(rows * 2 * width);
    const messages = memory.empty(2 * edgeCount * width); // [2, edges, H]
    const sweeps = directions.map((steps, direction) => {
      const sweep = new Sweep(
        {
          steps,
          rowCount: rows,
          edgeCount,
          width,
          projected: gatesOf(projected, direction),
          stride,
          recurrent: matrixOf(recurrent, direction),
          shifts,
          messages: messages.subarray(direction * edgeCount * width),
        },
        memory,
      );
      const out = states.subarray(direction * width);
      routines.copyRows({
        rows,
        width,
        x: sweep.hidden,
        strideX: width,
        out,
        strideOut: 2 * width,
      });
      return sweep;
    });
    return {
      values: states,
      shape: [rows, 2 * width],
      backward(dy, scratch) {
        const dProjected = scratch.empty(projected.length).fill(0, 0, rootCount * stride);
        const dTerms = scratch.empty(4 * messages.length); // [2, edges, 4H]
        const dHidden = scratch.empty(rows * width);
        const [dUp, dDown] = sweeps.map((sweep, direction) => {
          const dShifts = scratch.empty(edgeCount * width);
          const x = dy.subarray(direction * width);
          routines.copyRows({ rows, width, x, strideX: 2 * width, out: dHidden, strideOut: width });
          sweep.backward(
            {
              dHidden,
              dProjected: gatesOf(dProjected, direction),
              dTerms: dTerms.subarray(direction * edgeCount * 4 * width),
              dShifts,
            },
            scratch,
          );
          return dShifts;
        });
        if (shifts) routines.scaledAdd({ size: dUp.length, a: dUp, b: dDown, out: dUp });
        const shape = { batch: 2, m: width, n: 4 * width, k: edgeCount };
        const dRecurrent = { ...shape, a: messages, transposeA: true, b: dTerms };
        return [dProjected, dRecurrent, dUp];
      },
    };
  });
}

/** Edge vectors start at about the size of the states that they are added to. */
const EDGE_DEVIATION = 0.3;

interface TreeLstmOptions {
  /** D, in and out. Each direction has half of it. */
  readonly width: number;
  readonly edges: FeatureSchema | undefined;
  readonly rootDescends: boolean;
}

/** The bidirectional child-sum Tree-LSTM. Each direction has its own weights, and both read x. */
export class TreeLstm extends Module {
  readonly input: Linear; // D to 8H
  readonly recurrent: Parameter; // [2, H, 4H]
  readonly edgeEncoder: FeatureEncoder | undefined;
  readonly #rootDescends: boolean;

  constructor({ width, edges, rootDescends }: TreeLstmOptions, rng: Rng) {
    super();
    const half = width / 2;
    const bound = 1 / Math.sqrt(half);
    this.input = new Linear({ inputs: width, outputs: 8 * half }, rng);
    this.recurrent = parameter([2, half, 4 * half], () => rng.uniform(-bound, bound));
    if (edges) {
      this.edgeEncoder = new FeatureEncoder(
        { schema: edges, width: half, deviation: EDGE_DEVIATION },
        rng,
      );
    }
    this.#rootDescends = rootDescends;
  }

  /**
   * `[R, D]` to the same. While the rows are still copies of `nodeStates [N, D]`, the input
   * product is taken on those, once for all trees.
   */
  forward(x: Tensor2D, forest: Forest, nodeStates?: Tensor2D): Tensor2D {
    return tf.tidy(() => {
      const projected = nodeStates
        ? gatherRows(this.input.forward(nodeStates), forest.nodes)
        : this.input.forward(x);
      const shifts = this.edgeEncoder?.forward(
        forest.parentEdgeFeatures,
        forest.parentEdges.length,
      );
      return twoWaySweep(
        { projected, recurrent: this.recurrent, shifts },
        forest,
        this.#rootDescends,
      );
    });
  }
}
