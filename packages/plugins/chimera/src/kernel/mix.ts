import { customOp, OrreryError, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';
import type { Topology } from '../topology/topology.js';
import { pairRoute } from './pair-route.js';
import type { HeadSizes, Job, Operands, Route } from './route.js';
import { mixSmallParts, smallLimit, type FlowArrays } from './small-parts.js';
import { stateRoute } from './state-route.js';
import { Workspace } from './workspace.js';

/** One term of the mixing: a topology with its A and b. */
export interface Flow {
  readonly topology: Topology;
  /** A, `[links, h]` */
  readonly weights: Tensor2D;
  /** b, `[n, h]` */
  readonly inputs: Tensor2D;
  /** Which pair of B and C it uses. */
  readonly group: number;
}

/** Past this size, the `[n, n]` matrices of the pair route no longer fit the caches. */
const MAX_PAIRED_NODES = 1024;

/** A row of L is shorter than a state as long as n ≤ N·P. */
export function isPaired(nodeCount: number, { headWidth, stateWidth }: HeadSizes): boolean {
  return nodeCount <= Math.min(MAX_PAIRED_NODES, headWidth * stateWidth);
}

/** The signals, and then A and b of each flow: the values, or their gradients. */
type Arrays = readonly Float32Array[];

interface Place {
  readonly job: Job;
  readonly route: Route;
  /** Where the part's rows start in the result. */
  readonly start: number;
  readonly viewsOf: (arrays: Arrays) => Operands;
}

const flowArrays = (arrays: Arrays, index: number): FlowArrays => ({
  signals: arrays[0],
  weights: arrays[1 + 2 * index],
  inputs: arrays[2 + 2 * index],
});

/** Where a group's B starts in a row of the signals. */
const keysOf = ({ heads, headWidth, stateWidth }: HeadSizes, group: number): number =>
  heads * headWidth + 2 * group * stateWidth;

/** The parts that are not small. */
function* placesOf(
  flows: readonly Flow[],
  arrays: Arrays,
  stride: number,
  sizes: HeadSizes,
): Generator<Place> {
  const { heads, headWidth, stateWidth } = sizes;
  const space = new Workspace();
  for (const [index, { topology, group }] of flows.entries()) {
    const limit = smallLimit(topology, sizes);
    let next = 0;
    for (const part of topology.parts) {
      const [node, size] = [next, part.offsets.length - 1];
      next += size;
      if (size <= limit) continue;
      const keys = node * stride + keysOf(sizes, group);
      const viewsOf = (all: Arrays): Operands => ({
        values: all[0].subarray(node * stride),
        keys: all[0].subarray(keys),
        queries: all[0].subarray(keys + stateWidth),
        weights: all[1 + 2 * index].subarray(topology.arrivals.offsets[node] * heads),
        inputs: all[2 + 2 * index].subarray(node * heads),
      });
      yield {
        job: { part, size, stride, sizes, operands: viewsOf(arrays), space },
        route: isPaired(size, sizes) ? pairRoute : stateRoute,
        start: node * heads * headWidth,
        viewsOf,
      };
    }
  }
}

/**
 * `Y_i = Σ_flows Σ_j L_ij (C_i · B_j) b_j V_j + D V_i` for each head, with L = (I - A)⁻¹.
 *
 * @param signals - `[n, h·P + groups·2N]`: V, and then B and C of each group.
 * @param skip - D, `[h]`.
 * @returns `[n, h·P]`
 */
export function mix(
  signals: Tensor2D,
  skip: Tensor,
  flows: readonly Flow[],
  sizes: HeadSizes,
): Tensor2D {
  const [rows, stride] = signals.shape;
  const { heads, headWidth } = sizes;
  const width = heads * headWidth;
  const misfit = flows.find((flow) => flow.topology.nodeCount !== rows);
  if (misfit) {
    throw new OrreryError(
      'data',
      `chimera: got ${rows} rows for ${misfit.topology.nodeCount} nodes.`,
    );
  }
  const tensors = [skip, signals, ...flows.flatMap((flow) => [flow.weights, flow.inputs])];

  return customOp('chimeraMix', tensors, ([perHead, ...arrays], memory) => {
    const perChannel = memory.empty(width);
    perHead.forEach((value, head) =>
      perChannel.fill(value, head * headWidth, (head + 1) * headWidth),
    );
    const timesSkip = { op: 'multiply', rows, width, b: perChannel, bRows: 1 } as const;
    const copyValues = (out: Float32Array): Float32Array => {
      routines.copyRows({ rows, width, x: arrays[0], strideX: stride, out, strideOut: width });
      return out;
    };

    const y = copyValues(memory.empty(rows * width));
    routines.binary({ ...timesSkip, a: y, out: y });
    const pullBacks = flows.map(({ topology, group }, index) => {
      const layout = { ...sizes, stride, keysAt: keysOf(sizes, group) };
      return mixSmallParts(topology, layout, flowArrays(arrays, index), y, memory);
    });
    for (const { job, route, start } of placesOf(flows, arrays, stride, sizes)) {
      route.forward(job, y.subarray(start));
    }
    return {
      values: y,
      shape: [rows, width],
      backward(dy, scratch) {
        const gradients = arrays.map((values) => scratch.zeros(values.length));
        const [part, dChannels, dSkip] = [dy.length, width, heads].map((n) => scratch.empty(n));
        routines.binary({ op: 'multiply', rows, width, a: copyValues(part), b: dy, out: part });
        routines.reduce({
          op: 'sum',
          outer: 1,
          length: rows,
          inner: width,
          x: part,
          out: dChannels,
        });
        routines.reduce({
          op: 'sum',
          outer: heads,
          length: headWidth,
          inner: 1,
          x: dChannels,
          out: dSkip,
        });
        routines.binary({ ...timesSkip, a: dy, out: part });
        routines.copyRows({
          rows,
          width,
          x: part,
          strideX: width,
          out: gradients[0],
          strideOut: stride,
        });
        pullBacks.forEach((pullBack, index) => pullBack?.(dy, flowArrays(gradients, index)));
        for (const { job, route, start, viewsOf } of placesOf(flows, arrays, stride, sizes)) {
          route.backward(job, dy.subarray(start), viewsOf(gradients));
        }
        return [dSkip, ...gradients];
      },
    };
  });
}
