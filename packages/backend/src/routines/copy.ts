import { input, output, size, type RoutineDefinition } from './definition.js';

/** Copies `x[outer, rows, columns, inner]` to `out[outer, columns, rows, inner]`. */
export interface SwapAxesArgs {
  readonly outer: number;
  readonly rows: number;
  readonly columns: number;
  readonly inner: number;
  readonly x: Float32Array;
  readonly out: Float32Array;
}

const volume = ({ outer, rows, columns, inner }: SwapAxesArgs): number =>
  outer * rows * columns * inner;

export const swapAxes: RoutineDefinition<SwapAxesArgs> = {
  name: 'swapAxes',
  layout: {
    outer: size,
    rows: size,
    columns: size,
    inner: size,
    x: input(volume),
    out: output(volume),
  },
  reference({ outer, rows, columns, inner, x, out }) {
    for (let item = 0; item < outer; item++) {
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++) {
          const from = ((item * rows + row) * columns + column) * inner;
          const to = ((item * columns + column) * rows + row) * inner;
          for (let j = 0; j < inner; j++) out[to + j] = x[from + j];
        }
      }
    }
  },
};

/** Copies `rows` runs of `width` values. The strides are the distances between runs. */
export interface CopyRowsArgs {
  readonly rows: number;
  readonly width: number;
  readonly strideX: number;
  readonly strideOut: number;
  readonly x: Float32Array;
  readonly out: Float32Array;
}

const extent = ({ rows, width }: CopyRowsArgs, stride: number): number =>
  rows * width === 0 ? 0 : (rows - 1) * stride + width;

export const copyRows: RoutineDefinition<CopyRowsArgs> = {
  name: 'copyRows',
  layout: {
    rows: size,
    width: size,
    strideX: size,
    strideOut: size,
    x: input((args) => extent(args, args.strideX)),
    out: {
      ...output<CopyRowsArgs>((args) => extent(args, args.strideOut)),
      isRead: ({ width, strideOut }) => strideOut !== width, // the gaps must survive
    },
  },
  reference({ rows, width, strideX, strideOut, x, out }) {
    for (let row = 0; row < rows; row++) {
      for (let j = 0; j < width; j++) out[row * strideOut + j] = x[row * strideX + j];
    }
  },
};
