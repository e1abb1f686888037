// A filter along time, on clips that lie end to end. It is linear in the input x, the kernel and
// the output y alike, so one function gives any of the three from the other two.
import { customOp, routines, type OpMemory, type Tensor, type Tensor2D } from '@orrery-ml/core';
import { total, type Grid } from '../frames.js';

/** The channels of a filter. Its kernel is `[taps, extent, extent, inputs / groups, outputs]`. */
export interface Channels {
  readonly inputs: number;
  readonly outputs: number;
  readonly groups: number;
  /** The odd side of the square of pixels that it reads. */
  readonly extent: number;
}

/** Output t of a clip reads, with tap j, the clip's frame t + j - before; outside it lie zeros. */
export interface Filter extends Channels, Grid {
  readonly lengths: readonly number[];
  readonly taps: number;
  readonly before: number;
  readonly after: number;
}

type Operand = 'x' | 'kernel' | 'y';
type Operands = Record<Operand, Float32Array>;
type Shape = Omit<Parameters<typeof routines.convolveKernelGradient>[0], 'x' | 'dy' | 'out'>;
/** One call of the backend's convolution, and where its operands start. */
type Piece = Record<Operand, number> & { readonly shape: Shape };

const OPERANDS = ['x', 'kernel', 'y'] as const;

export const isDepthwise = ({ inputs, outputs, groups }: Channels): boolean =>
  groups > 1 && groups === inputs && groups === outputs;

export const tapSize = ({ inputs, outputs, groups, extent }: Channels): number =>
  (extent * extent * inputs * outputs) / groups;

export const outputLengths = ({ lengths, taps, before, after }: Filter): number[] =>
  lengths.map((length) => length + before + after - taps + 1);

function piecesOf(filter: Filter): Piece[] {
  const { lengths, height, width, inputs, outputs, taps, before, extent } = filter;
  const pixels = height * width;
  const common = { inputs, outputs, depthwise: isDepthwise(filter), strideY: 1, strideX: 1 };
  const pieces: Piece[] = [];
  const add = (shape: Shape, from: number, tap: number, to: number): void => {
    const kernel = tap * tapSize(filter);
    pieces.push({ shape, x: from * pixels * inputs, kernel, y: to * pixels * outputs });
  };
  const outLengths = outputLengths(filter);
  for (let clip = 0, from = 0, to = 0; clip < lengths.length;) {
    const [length, outLength] = [lengths[clip], outLengths[clip]];
    let batch = 1;
    if (extent === 1) {
      // A clip is an image with a row for each frame, and clips of one length are a batch.
      while (lengths[clip + batch] === length) batch++;
      const sizes = {
        batch,
        height: length,
        width: pixels,
        outHeight: outLength,
        outWidth: pixels,
      };
      const window = { kernelHeight: taps, kernelWidth: 1, padTop: before, padLeft: 0 };
      add({ ...common, ...sizes, ...window }, from, 0, to);
    } else {
      // Each tap is a 2-D convolution of the frames that it reaches.
      const pad = (extent - 1) / 2;
      const sizes = { height, width, outHeight: height, outWidth: width };
      const window = { kernelHeight: extent, kernelWidth: extent, padTop: pad, padLeft: pad };
      for (let tap = 0; tap < taps; tap++) {
        const first = Math.max(0, before - tap);
        const count = Math.min(outLength, length + before - tap) - first;
        const shape = { ...common, ...sizes, ...window, batch: count };
        if (count > 0) add(shape, from + first + tap - before, tap, to + first);
      }
    }
    [clip, from, to] = [clip + batch, from + batch * length, to + batch * outLength];
  }
  return pieces;
}

/** Writes the wanted operand to `out`, and returns its length. */
function computePiece(wanted: Operand, piece: Piece, all: Operands, out: Float32Array): number {
  const { shape } = piece;
  const [x, kernel, y] = OPERANDS.map((name) => all[name].subarray(piece[name]));
  if (wanted === 'y') {
    routines.convolve({ ...shape, x, kernel, out });
    return shape.batch * shape.outHeight * shape.outWidth * shape.outputs;
  }
  if (wanted === 'x') {
    routines.convolve({ ...shape, transpose: true, x: y, kernel, out });
    return shape.batch * shape.height * shape.width * shape.inputs;
  }
  routines.convolveKernelGradient({ ...shape, x, dy: y, out });
  return (
    shape.kernelHeight * shape.kernelWidth * shape.inputs * (shape.depthwise ? 1 : shape.outputs)
  );
}

/** For a full or a depthwise filter. `spare` is as long as the wanted operand. */
function computeWhole(
  wanted: Operand,
  filter: Filter,
  all: Operands,
  spare: () => Float32Array,
): void {
  const pieces = piecesOf(filter);
  const overlap = filter.extent > 1 || (wanted === 'kernel' && pieces.length > 1);
  if (overlap) all[wanted].fill(0);
  for (const piece of pieces) {
    const out = all[wanted].subarray(piece[wanted]);
    const size = computePiece(wanted, piece, all, overlap ? spare() : out);
    if (overlap) routines.scaledAdd({ size, a: spare(), b: out, out });
  }
}

/** Overwrites `all[wanted]`: with the output, or with a gradient if `y` holds the output's. */
export function compute(wanted: Operand, filter: Filter, all: Operands, memory: OpMemory): void {
  let room: Float32Array | undefined;
  const spare = (): Float32Array => (room ??= memory.empty(all[wanted].length));
  const { groups } = filter;
  if (groups === 1 || isDepthwise(filter)) {
    computeWhole(wanted, filter, all, spare);
    return;
  }
  const [inputs, outputs] = [filter.inputs / groups, filter.outputs / groups];
  const [x, kernel, y] = OPERANDS.map((name) => memory.empty(all[name].length / groups));
  const parts = { x, kernel, y };
  function copy(name: Operand, group: number): void {
    const width = name === 'x' ? inputs : outputs;
    const [part, whole] = [parts[name], all[name].subarray(group * width)];
    const ends =
      name === wanted
        ? { x: part, strideX: width, out: whole, strideOut: groups * width }
        : { x: whole, strideX: groups * width, out: part, strideOut: width };
    routines.copyRows({ rows: part.length / width, width, ...ends });
  }
  for (let group = 0; group < groups; group++) {
    for (const name of OPERANDS) if (name !== wanted) copy(name, group);
    computeWhole(wanted, { ...filter, inputs, outputs, groups: 1 }, parts, spare);
    copy(wanted, group);
  }
}

/** `[frames · pixels, inputs]` to `[output frames · pixels, outputs]`. */
export function filterFrames(input: Tensor, weights: Tensor, filter: Filter): Tensor2D {
  const rows = total(outputLengths(filter)) * filter.height * filter.width;
  return customOp('filterFrames', [input, weights], ([x, kernel], memory) => {
    const y = memory.empty(rows * filter.outputs);
    compute('y', filter, { x, kernel, y }, memory);
    return {
      values: y,
      shape: [rows, filter.outputs],
      backward: (dy, scratch, wanted) =>
        (['x', 'kernel'] as const).map((name, i) => {
          if (!wanted[i]) return undefined;
          const all = { x, kernel, y: dy };
          all[name] = scratch.empty(all[name].length);
          compute(name, filter, all, scratch);
          return all[name];
        }),
    };
  });
}
