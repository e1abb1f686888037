// What the tracker and the detector share: a heat map on a grid of cells that covers the sensor.
import { customOp, type Scalar, type Sensor, type Tensor2D } from '@orrery-ml/core';
import type { Grid } from '../frames.js';

const LEAST_HEAT = 1e-4;

export const sigmoid = (logit: number): number => 1 / (1 + Math.exp(-logit));

/** One frame's outputs, and where their slopes go. */
export interface Row {
  readonly values: Float32Array;
  readonly slopes: Float32Array;
}

/** -(1 - p)² ln p at a centre, and -weight · p² ln(1 - p) elsewhere. It sets the slope. */
export function focalLoss(
  { values, slopes }: Row,
  at: number,
  isCentre: boolean,
  weight = 1,
): number {
  const sign = isCentre ? 1 : -1;
  const unclamped = sigmoid(sign * values[at]);
  const right = Math.min(Math.max(unclamped, LEAST_HEAT), 1 - LEAST_HEAT);
  const [wrong, log] = [1 - right, Math.log(right)];
  if (right === unclamped) slopes[at] = sign * weight * wrong * wrong * (2 * right * log - wrong);
  return -weight * wrong * wrong * log;
}

/** The sum of the frames' losses over the sum of their counts, or over 1 if that is 0. */
export function lossOverFrames(
  outputs: Tensor2D,
  ofFrame: (row: Row, frame: number) => { loss: number; count: number } | undefined,
): Scalar {
  const [frames, width] = outputs.shape;
  return customOp('heatLoss', [outputs], ([all], memory) => {
    const allSlopes = memory.zeros(all.length);
    let [sum, counted] = [0, 0];
    for (let frame = 0; frame < frames; frame++) {
      const [values, slopes] = [all, allSlopes].map((each) =>
        each.subarray(frame * width, (frame + 1) * width),
      );
      const { loss = 0, count = 0 } = ofFrame({ values, slopes }, frame) ?? {};
      [sum, counted] = [sum + loss, counted + count];
    }
    const scale = 1 / Math.max(counted, 1);
    return {
      values: Float32Array.of(sum * scale),
      shape: [],
      backward([dy], scratch) {
        const dx = scratch.empty(all.length);
        for (let at = 0; at < dx.length; at++) dx[at] = allSlopes[at] * scale * dy;
        return [dx];
      },
    };
  });
}

/** Converts between the sensor's pixels and the cells of a map, which are numbered row by row. */
export class Cells {
  readonly count: number;
  /** The pixels across and down one cell. */
  readonly size: readonly [number, number];

  constructor(
    readonly grid: Grid,
    sensor: Sensor,
  ) {
    this.count = grid.height * grid.width;
    this.size = [sensor.width / grid.width, sensor.height / grid.height];
  }

  /** The cell nearest to a place, and how far across and down it the place lies, in cells. */
  find(x: number, y: number): { cell: number; column: number; line: number; offsets: number[] } {
    const [across, down] = [x / this.size[0], y / this.size[1]];
    const column = Math.max(0, Math.min(Math.floor(across), this.grid.width - 1));
    const line = Math.max(0, Math.min(Math.floor(down), this.grid.height - 1));
    const cell = line * this.grid.width + column;
    return { cell, column, line, offsets: [across - column, down - line] };
  }

  place(cell: number, across: number, down: number): { x: number; y: number } {
    const { width } = this.grid;
    return {
      x: ((cell % width) + across) * this.size[0],
      y: (Math.floor(cell / width) + down) * this.size[1],
    };
  }
}
