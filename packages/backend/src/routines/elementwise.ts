import { input, optional, output, real, size, type RoutineDefinition } from './definition.js';

/** Functions of one value. `gelu` is x·Φ(x), and `geluTanh` its usual approximation. */
export type UnaryOp =
  | 'relu'
  | 'sigmoid'
  | 'tanh'
  | 'gelu'
  | 'geluTanh'
  | 'silu'
  | 'softplus'
  | 'exp'
  | 'log'
  | 'sqrt'
  | 'square'
  | 'abs'
  | 'negate';

/** Functions of two values. */
export type BinaryOp = 'add' | 'subtract' | 'multiply' | 'divide' | 'maximum' | 'minimum';

type Curve = (x: number) => number;

const sigmoid: Curve = (x) => 1 / (1 + Math.exp(-x));
const normalDensity: Curve = (x) => Math.exp(-0.5 * x * x) / Math.sqrt(2 * Math.PI);

const tanhGate: Curve = (x) =>
  (1 + Math.tanh(Math.sqrt(2 / Math.PI) * (x + 0.044715 * x ** 3))) / 2;
const tanhGateSlope: Curve = (x) =>
  2 * tanhGate(x) * (1 - tanhGate(x)) * Math.sqrt(2 / Math.PI) * (1 + 3 * 0.044715 * x * x);

/** Φ(x) = ½ + φ(x)·(x + x³/3 + x⁵/(3·5) + …) */
function normalCdf(x: number): number {
  if (Math.abs(x) > 8) return x > 0 ? 1 : 0;
  let sum = 0;
  for (let term = x, odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
    sum += term;
    term *= (x * x) / odd;
  }
  return 0.5 + normalDensity(x) * sum;
}

// Both tables have the order of the enums in c/elementwise.h.
const unaryOps: Record<UnaryOp, { value: Curve; slope: Curve }> = {
  relu: { value: (x) => Math.max(x, 0), slope: (x) => (x > 0 ? 1 : 0) },
  sigmoid: { value: sigmoid, slope: (x) => sigmoid(x) * sigmoid(-x) },
  tanh: { value: Math.tanh, slope: (x) => 1 - Math.tanh(x) ** 2 },
  gelu: { value: (x) => x * normalCdf(x), slope: (x) => normalCdf(x) + x * normalDensity(x) },
  geluTanh: { value: (x) => x * tanhGate(x), slope: (x) => tanhGate(x) + x * tanhGateSlope(x) },
  silu: { value: (x) => x * sigmoid(x), slope: (x) => sigmoid(x) * (1 + x * sigmoid(-x)) },
  softplus: { value: (x) => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x))), slope: sigmoid },
  exp: { value: Math.exp, slope: Math.exp },
  log: { value: Math.log, slope: (x) => 1 / x },
  sqrt: { value: Math.sqrt, slope: (x) => 0.5 / Math.sqrt(x) },
  square: { value: (x) => x * x, slope: (x) => 2 * x },
  abs: { value: Math.abs, slope: (x) => Math.sign(x) || 0 },
  negate: { value: (x) => -x, slope: () => -1 },
};

const binaryOps: Record<BinaryOp, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  maximum: Math.max,
  minimum: Math.min,
};

const unaryChoice = { kind: 'choice', names: Object.keys(unaryOps) } as const;
const whole = (args: { size: number }): number => args.size;

/** `out = op(x)`, each `[size]`. `out` may be `x`. */
export interface UnaryArgs {
  readonly op: UnaryOp;
  readonly size: number;
  readonly x: Float32Array;
  readonly out: Float32Array;
}

export const unary: RoutineDefinition<UnaryArgs> = {
  name: 'unary',
  layout: { op: unaryChoice, size, x: input(whole), out: output(whole) },
  reference({ op, size, x, out }) {
    for (let i = 0; i < size; i++) out[i] = unaryOps[op].value(x[i]);
  },
};

/** `dx = dy · op'(x)`, each `[size]`. `dx` may be `dy`. */
export interface UnaryGradientArgs {
  readonly op: UnaryOp;
  readonly size: number;
  readonly x: Float32Array;
  readonly dy: Float32Array;
  readonly dx: Float32Array;
}

export const unaryGradient: RoutineDefinition<UnaryGradientArgs> = {
  name: 'unaryGradient',
  layout: { op: unaryChoice, size, x: input(whole), dy: input(whole), dx: output(whole) },
  reference({ op, size, x, dy, dx }) {
    for (let i = 0; i < size; i++) dx[i] = dy[i] * unaryOps[op].slope(x[i]);
  },
};

/** `out[rows, width] = op(a, b)`. `out` may be an input of its own shape. */
export interface BinaryArgs {
  readonly op: BinaryOp;
  readonly rows: number;
  readonly width: number;
  /** The shapes of the inputs: each size is that of `out` (the default), or 1 to broadcast. */
  readonly aRows?: number;
  readonly aWidth?: number;
  readonly bRows?: number;
  readonly bWidth?: number;
  readonly a: Float32Array;
  readonly b: Float32Array;
  readonly out: Float32Array;
}

const rowsByDefault = { kind: 'size', fallback: (args: BinaryArgs) => args.rows } as const;
const widthByDefault = { kind: 'size', fallback: (args: BinaryArgs) => args.width } as const;
const broadcasts = (given: number | undefined, full: number): boolean =>
  given === undefined || given === 1 || given === full;

export const binary: RoutineDefinition<BinaryArgs> = {
  name: 'binary',
  layout: {
    op: { kind: 'choice', names: Object.keys(binaryOps) },
    rows: size,
    width: size,
    aRows: rowsByDefault,
    aWidth: widthByDefault,
    bRows: rowsByDefault,
    bWidth: widthByDefault,
    a: input(({ rows, width, aRows = rows, aWidth = width }) => aRows * aWidth),
    b: input(({ rows, width, bRows = rows, bWidth = width }) => bRows * bWidth),
    out: output(({ rows, width }) => rows * width),
  },
  check({ rows, width, aRows, aWidth, bRows, bWidth }) {
    const rowsFit = broadcasts(aRows, rows) && broadcasts(bRows, rows);
    if (!rowsFit || !broadcasts(aWidth, width) || !broadcasts(bWidth, width)) {
      throw new RangeError(`binary: an input does not broadcast to [${rows}, ${width}].`);
    }
  },
  reference(args) {
    const { rows, width, aRows = rows, aWidth = width, bRows = rows, bWidth = width } = args;
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < width; j++) {
        const left = args.a[(i % aRows) * aWidth + (j % aWidth)];
        const right = args.b[(i % bRows) * bWidth + (j % bWidth)];
        args.out[i * width + j] = binaryOps[args.op](left, right);
      }
    }
  },
};

/** `out = scaleA · a + scaleB · b`, each `[size]`; without `b`, a scaling. `out` may be either. */
export interface ScaledAddArgs {
  readonly size: number;
  /** @defaultValue 1 */
  readonly scaleA?: number;
  /** @defaultValue 1 */
  readonly scaleB?: number;
  readonly a: Float32Array;
  readonly b?: Float32Array;
  readonly out: Float32Array;
}

export const scaledAdd: RoutineDefinition<ScaledAddArgs> = {
  name: 'scaledAdd',
  layout: {
    size,
    scaleA: { kind: 'real', fallback: 1 },
    scaleB: { kind: 'real', fallback: 1 },
    a: input(whole),
    b: optional(input(whole)),
    out: output(whole),
  },
  reference({ size, scaleA = 1, scaleB = 1, a, b, out }) {
    for (let i = 0; i < size; i++) out[i] = scaleA * a[i] + (b ? scaleB * b[i] : 0);
  },
};

/** Zeroes a share `rate` of `x[size]` and scales the rest up. One seed gives one mask. */
export interface DropoutArgs {
  readonly size: number;
  /** From 0 to 2³¹ - 1. */
  readonly seed: number;
  readonly rate: number;
  readonly x: Float32Array;
  readonly out: Float32Array;
}

/** The mask at one position, which counts modulo 2³². */
export function survivesDropout(position: number, seed: number, rate: number): boolean {
  let hash = Math.imul(position, 0x9e3779b1) ^ seed;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash >>> 8 >= Math.trunc(Math.fround(rate) * 2 ** 24);
}

export const dropout: RoutineDefinition<DropoutArgs> = {
  name: 'dropout',
  layout: { size, seed: size, rate: real, x: input(whole), out: output(whole) },
  check({ rate }) {
    if (!(rate >= 0 && rate < 1)) throw new RangeError('dropout: rate must be in [0, 1).');
  },
  reference({ size, seed, rate, x, out }) {
    for (let i = 0; i < size; i++) out[i] = survivesDropout(i, seed, rate) ? x[i] / (1 - rate) : 0;
  },
};
