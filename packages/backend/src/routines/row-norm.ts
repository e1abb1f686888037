import { input, output, real, size, type RoutineDefinition } from './definition.js';

/** A matrix `x[rows, width]`. */
export interface RowsInput {
  readonly rows: number;
  readonly width: number;
  readonly x: Float32Array;
}

/** `out = (x - mean) / √(variance + ε) · scale + shift`, row by row. */
export interface LayerNormArgs extends RowsInput {
  readonly epsilon: number;
  /** Each `[width]`. */
  readonly scale: Float32Array;
  readonly shift: Float32Array;
  /** Receives `[rows, 2]`: each row's mean and inverse deviation, for the gradient. */
  readonly moments: Float32Array;
  readonly out: Float32Array;
}

/** The gradients of `layerNorm` for `dy[rows, width]`. */
export interface LayerNormGradientArgs extends RowsInput {
  readonly scale: Float32Array;
  readonly moments: Float32Array;
  readonly dy: Float32Array;
  readonly dx: Float32Array;
  readonly dScale: Float32Array;
  readonly dShift: Float32Array;
}

/** The softmax of each row. `out` may be `x`. */
export interface SoftmaxArgs extends RowsInput {
  readonly out: Float32Array;
}

const matrix = ({ rows, width }: RowsInput): number => rows * width;
const vector = ({ width }: RowsInput): number => width;
const twoPerRow = ({ rows }: RowsInput): number => 2 * rows;

export const layerNorm: RoutineDefinition<LayerNormArgs> = {
  name: 'layerNorm',
  layout: {
    rows: size,
    width: size,
    epsilon: real,
    x: input(matrix),
    scale: input(vector),
    shift: input(vector),
    moments: output(twoPerRow),
    out: output(matrix),
  },
  reference({ rows, width, epsilon, x, scale, shift, moments, out }) {
    for (let i = 0; i < rows; i++) {
      const row = x.subarray(i * width, (i + 1) * width);
      const mean = row.reduce((sum, value) => sum + value, 0) / width;
      const variance = row.reduce((sum, value) => sum + (value - mean) ** 2, 0) / width;
      const inverse = 1 / Math.sqrt(variance + epsilon);
      moments.set([mean, inverse], 2 * i);
      for (let j = 0; j < width; j++) {
        out[i * width + j] = (row[j] - mean) * inverse * scale[j] + shift[j];
      }
    }
  },
};

export const layerNormGradient: RoutineDefinition<LayerNormGradientArgs> = {
  name: 'layerNormGradient',
  layout: {
    rows: size,
    width: size,
    x: input(matrix),
    scale: input(vector),
    moments: input(twoPerRow),
    dy: input(matrix),
    dx: output(matrix),
    dScale: output(vector),
    dShift: output(vector),
  },
  reference({ rows, width, x, scale, moments, dy, dx, dScale, dShift }) {
    dScale.fill(0, 0, width);
    dShift.fill(0, 0, width);
    for (let i = 0; i < rows; i++) {
      const [mean, inverse] = moments.subarray(2 * i);
      const start = i * width;
      const normal = (j: number): number => (x[start + j] - mean) * inverse;
      let average = 0;
      let slope = 0;
      for (let j = 0; j < width; j++) {
        average += (dy[start + j] * scale[j]) / width;
        slope += (dy[start + j] * scale[j] * normal(j)) / width;
        dScale[j] += dy[start + j] * normal(j);
        dShift[j] += dy[start + j];
      }
      for (let j = 0; j < width; j++) {
        dx[start + j] = (dy[start + j] * scale[j] - average - normal(j) * slope) * inverse;
      }
    }
  },
};

export const softmax: RoutineDefinition<SoftmaxArgs> = {
  name: 'softmax',
  layout: { rows: size, width: size, x: input(matrix), out: output(matrix) },
  reference({ rows, width, x, out }) {
    for (let i = 0; i < rows; i++) {
      const row = x.subarray(i * width, (i + 1) * width);
      const peak = row.reduce((best, value) => Math.max(best, value), -Infinity);
      const total = row.reduce((sum, value) => sum + Math.exp(value - peak), 0);
      for (let j = 0; j < width; j++) out[i * width + j] = Math.exp(row[j] - peak) / total;
    }
  },
};
