import { slice_util, util, type TensorInfo } from '@tensorflow/tfjs-core';
import { routines } from '../routines/index.js';
import { checkIndices } from '../routines/pattern.js';
import { isFloat, product, type Kernel } from './kernel.js';

const gather: Kernel = ({ inputs: { x, indices }, attrs, backend }) => {
  if (!isFloat(x) || attrs.batchDims) return undefined;
  const [axis] = util.parseAxisParam(attrs.axis as number, x.shape);
  const chosen = backend.readSync(indices.dataId) as Int32Array;
  const [columns, width] = [x.shape[axis], product(x.shape, axis + 1)];
  checkIndices('gather', chosen, chosen.length, columns);
  const { info, out } = backend.allocate(x.shape.toSpliced(axis, 1, ...indices.shape));
  for (let item = 0; item < product(x.shape, 0, axis); item++) {
    routines.sparseMatmul({
      rows: chosen.length,
      columns,
      indices: chosen,
      width,
      x: backend.floats(x).subarray(item * columns * width),
      out: out.subarray(item * chosen.length * width),
    });
  }
  return info;
};

// The stock kernel is quadratic, and the gradient of gather runs through it.
const unsortedSegmentSum: Kernel = ({ inputs: { x, segmentIds }, attrs, backend }) => {
  if (!isFloat(x)) return undefined;
  const indices = backend.readSync(segmentIds.dataId) as Int32Array;
  const [rows, columns] = [indices.length, attrs.numSegments as number];
  if (rows !== x.shape[0]) {
    throw new RangeError(`unsortedSegmentSum: ${rows} segment ids for ${x.shape[0]} rows.`);
  }
  checkIndices('unsortedSegmentSum', indices, rows, columns);
  const { info, out } = backend.allocate(x.shape.with(0, columns));
  const width = product(x.shape, 1);
  routines.sparseMatmul({
    rows,
    columns,
    indices,
    width,
    transpose: true,
    x: backend.floats(x),
    out,
  });
  return info;
};

/** Handles each permutation that exchanges two neighbouring groups of axes. */
const transpose: Kernel = ({ inputs: { x }, attrs, backend }) => {
  if (!isFloat(x)) return undefined;
  const order = attrs.perm as number[];
  const first = Math.max(
    0,
    order.findIndex((axis, i) => axis !== i),
  );
  const end = order.findLastIndex((axis, i) => axis !== i) + 1;
  const middle = order[first] ?? 0;
  const rotated = (i: number): number => first + ((middle - first + i) % (end - first));
  if (order.slice(first, end).some((axis, i) => axis !== rotated(i))) return undefined;
  const { info, out } = backend.allocate(order.map((axis) => x.shape[axis]));
  routines.swapAxes({
    outer: product(x.shape, 0, first),
    rows: product(x.shape, first, middle),
    columns: product(x.shape, middle, end),
    inner: product(x.shape, end),
    x: backend.floats(x),
    out,
  });
  return info;
};

const concat: Kernel = ({ inputs, attrs, backend }) => {
  const parts: TensorInfo[] = Object.values(inputs);
  const { shape } = parts[0];
  const [axis] = util.parseAxisParam(attrs.axis as number, shape);
  const fits = (part: TensorInfo): boolean =>
    isFloat(part) && util.arraysEqual(part.shape.toSpliced(axis, 1, shape[axis]), shape);
  if (!parts.every(fits)) return undefined;
  const length = parts.reduce((sum, part) => sum + part.shape[axis], 0);
  const { info, out } = backend.allocate(shape.with(axis, length));
  const [rows, strideOut] = [product(shape, 0, axis), product(info.shape, axis)];
  let start = 0;
  for (const part of parts) {
    const width = product(part.shape, axis);
    const [x, to] = [backend.floats(part), out.subarray(start)];
    routines.copyRows({ rows, width, strideX: width, strideOut, x, out: to });
    start += width;
  }
  return info;
};

/** Handles a slice along one axis. */
const slice: Kernel = ({ inputs: { x }, attrs, backend }) => {
  if (!isFloat(x)) return undefined;
  const [begin, shape] = slice_util.parseSliceParams(
    x,
    attrs.begin as number[],
    attrs.size as number[],
  );
  slice_util.assertParamsValid(x, begin, shape);
  const axis = shape.findIndex((length, i) => length !== x.shape[i]);
  if (axis < 0 || axis !== shape.findLastIndex((length, i) => length !== x.shape[i]))
    return undefined;
  const { info, out } = backend.allocate(shape);
  const from = backend.floats(x).subarray(begin[axis] * product(shape, axis + 1));
  const [rows, width] = [product(shape, 0, axis), product(shape, axis)];
  const strideX = product(x.shape, axis);
  routines.copyRows({ rows, width, strideX, strideOut: width, x: from, out });
  return info;
};

/** Handles padding along one axis, which is the gradient of such a slice. */
const pad: Kernel = ({ inputs: { x }, attrs, backend }) => {
  const paddings = attrs.paddings as [number, number][];
  const isPadded = ([before, after]: [number, number]): boolean => before !== 0 || after !== 0;
  const axis = paddings.findIndex(isPadded);
  if (!isFloat(x) || axis < 0 || axis !== paddings.findLastIndex(isPadded)) return undefined;
  const [before, after] = paddings[axis];
  if (before < 0 || after < 0) return undefined;
  const { info, out } = backend.allocate(x.shape.with(axis, before + x.shape[axis] + after));
  out.fill(attrs.constantValue as number);
  const to = out.subarray(before * product(x.shape, axis + 1));
  const [rows, width] = [product(x.shape, 0, axis), product(x.shape, axis)];
  const strideOut = product(info.shape, axis);
  routines.copyRows({ rows, width, strideX: width, strideOut, x: backend.floats(x), out: to });
  return info;
};

export const layoutKernels: Record<string, Kernel> = {
  GatherV2: gather,
  UnsortedSegmentSum: unsortedSegmentSum,
  Transpose: transpose,
  Concat: concat,
  Slice: slice,
  PadV2: pad,
};
