import { flag, input, optional, output, size, sizeOr } from './definition.js';
import type { RoutineDefinition } from './definition.js';

/** `out[m, n] = A[m, k] · B[k, n]`, row-major, for each matrix of a batch. */
export interface MatmulArgs<Values extends Float32Array | Float64Array = Float32Array> {
  readonly m: number;
  readonly n: number;
  readonly k: number;
  readonly a: Values;
  readonly b: Values;
  readonly out: Values;
  /** `a` is stored as `[k, m]`. */
  readonly transposeA?: boolean;
  /** `b` is stored as `[n, k]`. */
  readonly transposeB?: boolean;
  /** `[n]`, added to every row. */
  readonly bias?: Values;
  /** Adds to what `out` holds. */
  readonly accumulate?: boolean;
  /** Applied last. */
  readonly relu?: boolean;
  /** @defaultValue 1 */
  readonly batch?: number;
  /** Entries from one stored row to the next; by default rows are packed. */
  readonly strideA?: number;
  readonly strideB?: number;
  readonly strideOut?: number;
  /** Entries from one matrix to the next; by default packed, and 0 reuses one input matrix. */
  readonly batchStrideA?: number;
  readonly batchStrideB?: number;
  readonly batchStrideOut?: number;
}

type Args = MatmulArgs<Float32Array | Float64Array>;

interface Storage {
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
  readonly batchStride: number;
}

function storage(
  rows: number,
  columns: number,
  stride = columns,
  batchStride = rows * stride,
): Storage {
  return { rows, columns, stride, batchStride };
}

function storageOfA({ m, k, transposeA, strideA, batchStrideA }: Args): Storage {
  return storage(transposeA ? k : m, transposeA ? m : k, strideA, batchStrideA);
}

function storageOfB({ n, k, transposeB, strideB, batchStrideB }: Args): Storage {
  return storage(transposeB ? n : k, transposeB ? k : n, strideB, batchStrideB);
}

function storageOfOut({ m, n, strideOut, batchStrideOut }: Args): Storage {
  return storage(m, n, strideOut, batchStrideOut);
}

function extent({ rows, columns, stride, batchStride }: Storage, batch = 1): number {
  if (batch === 0 || rows === 0 || columns === 0) return 0;
  return (batch - 1) * batchStride + (rows - 1) * stride + columns;
}

function reference(args: Args): void {
  const { m, n, k, a, b, out, bias, batch = 1 } = args;
  const [left, right, result] = [storageOfA(args), storageOfB(args), storageOfOut(args)];
  const [aRowStep, aDepthStep] = args.transposeA ? [1, left.stride] : [left.stride, 1];
  const [bDepthStep, bColumnStep] = args.transposeB ? [1, right.stride] : [right.stride, 1];
  for (let item = 0; item < batch; item++) {
    for (let i = 0; i < m; i++) {
      for (let j = 0; j < n; j++) {
        const aStart = item * left.batchStride + i * aRowStep;
        const bStart = item * right.batchStride + j * bColumnStep;
        const at = item * result.batchStride + i * result.stride + j;
        let sum = (bias ? bias[j] : 0) + (args.accumulate ? out[at] : 0);
        for (let p = 0; p < k; p++) sum += a[aStart + p * aDepthStep] * b[bStart + p * bDepthStep];
        out[at] = args.relu ? Math.max(sum, 0) : sum;
      }
    }
  }
}

function define(
  name: string,
  type: Float32ArrayConstructor | Float64ArrayConstructor,
): RoutineDefinition<Args> {
  return {
    name,
    layout: {
      batch: sizeOr(() => 1),
      m: size,
      n: size,
      k: size,
      transposeA: flag,
      transposeB: flag,
      strideA: sizeOr((args) => storageOfA(args).stride),
      strideB: sizeOr((args) => storageOfB(args).stride),
      strideOut: sizeOr((args) => storageOfOut(args).stride),
      batchStrideA: sizeOr((args) => storageOfA(args).batchStride),
      batchStrideB: sizeOr((args) => storageOfB(args).batchStride),
      batchStrideOut: sizeOr((args) => storageOfOut(args).batchStride),
      accumulate: flag,
      relu: flag,
      a: input((args) => extent(storageOfA(args), args.batch), type),
      b: input((args) => extent(storageOfB(args), args.batch), type),
      bias: optional(input((args) => args.n, type)),
      out: {
        ...output<Args>((args) => extent(storageOfOut(args), args.batch), type),
        // A strided result has gaps, whose entries must survive.
        isRead: (args) =>
          !!args.accumulate || (args.strideOut ?? args.batchStrideOut) !== undefined,
      },
    },
    reference,
  };
}

export const matmul = define('matmul', Float32Array);
export const matmul64 = define('matmul64', Float64Array);
