import { flag, input, optional, output, real, size } from './definition.js';
import type { RoutineDefinition } from './definition.js';

/** What the two directions of a batch norm share. */
export interface BatchNormInputs {
  readonly rows: number;
  readonly width: number;
  /** The forward pass measures `mean` and `variance` on `x` and writes them; else it reads them. */
  readonly measure: boolean;
  readonly relu?: boolean;
  readonly epsilon: number;
  /** `[rows, width]` */
  readonly x: Float32Array;
  /** Each `[width]`. The variance is the biased one. */
  readonly scale: Float32Array;
  readonly shift: Float32Array;
  readonly mean: Float32Array;
  readonly variance: Float32Array;
}

/** `out = relu?((x - mean) / √(variance + ε) · scale + shift) + residual?`, column by column. */
export interface BatchNormArgs extends BatchNormInputs {
  readonly residual?: Float32Array;
  readonly out: Float32Array;
}

/** The gradients of `batchNorm` for `dy[rows, width]`; the residual's is `dy` itself. */
export interface BatchNormGradientArgs extends BatchNormInputs {
  readonly dy: Float32Array;
  readonly dx: Float32Array;
  readonly dScale: Float32Array;
  readonly dShift: Float32Array;
}

const matrix = ({ rows, width }: BatchNormInputs): number => rows * width;
const vector = ({ width }: BatchNormInputs): number => width;
const statistic = { ...input(vector), isWritten: (args: BatchNormInputs) => args.measure };
const shared = {
  rows: size,
  width: size,
  measure: flag,
  relu: flag,
  epsilon: real,
  x: input(matrix),
  scale: input(vector),
  shift: input(vector),
};

function measureColumn({ rows, width, x, mean, variance }: BatchNormInputs, j: number): void {
  let average = 0;
  let spread = 0;
  for (let i = 0; i < rows; i++) average += x[i * width + j] / rows;
  for (let i = 0; i < rows; i++) spread += (x[i * width + j] - average) ** 2 / rows;
  mean[j] = average;
  variance[j] = spread;
}

export const batchNorm: RoutineDefinition<BatchNormArgs> = {
  name: 'batchNorm',
  layout: {
    ...shared,
    residual: optional(input(matrix)),
    mean: statistic,
    variance: statistic,
    out: output(matrix),
  },
  reference(args) {
    const { rows, width, x, scale, shift, mean, variance, residual, out } = args;
    for (let j = 0; j < width; j++) {
      if (args.measure) measureColumn(args, j);
      const gain = scale[j] / Math.sqrt(variance[j] + args.epsilon);
      for (let at = j; at < rows * width; at += width) {
        const y = (x[at] - mean[j]) * gain + shift[j];
        out[at] = (args.relu ? Math.max(y, 0) : y) + (residual ? residual[at] : 0);
      }
    }
  },
};

export const batchNormGradient: RoutineDefinition<BatchNormGradientArgs> = {
  name: 'batchNormGradient',
  layout: {
    ...shared,
    mean: input(vector),
    variance: input(vector),
    dy: input(matrix),
    dx: output(matrix),
    dScale: output(vector),
    dShift: output(vector),
  },
  reference(args) {
    const { rows, width, x, scale, shift, mean, variance, dy, dx } = args;
    for (let j = 0; j < width; j++) {
      const inverse = 1 / Math.sqrt(variance[j] + args.epsilon);
      const normal = (at: number): number => (x[at] - mean[j]) * inverse;
      const passed = (at: number): number =>
        !args.relu || normal(at) * scale[j] + shift[j] > 0 ? dy[at] : 0;
      let dShift = 0;
      let dScale = 0;
      for (let at = j; at < rows * width; at += width) {
        dShift += passed(at);
        dScale += passed(at) * normal(at);
      }
      for (let at = j; at < rows * width; at += width) {
        const throughStatistics = args.measure ? (dShift + normal(at) * dScale) / rows : 0;
        dx[at] = scale[j] * inverse * (passed(at) - throughStatistics);
      }
      args.dScale[j] = dScale;
      args.dShift[j] = dShift;
    }
  },
};
