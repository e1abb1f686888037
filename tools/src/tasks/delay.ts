// Recalling a smooth signal 200 steps later, with one frozen LegS system and a fitted readout.
import { Rng, tf, updateParameter } from '@orrery-ml/core';
import { LsslLayer } from '@orrery-ml/lssl';
import { dot, leastSquares } from '../least-squares.js';
import { mean, range } from '../statistics.js';

const [LENGTH, DELAY, ORDER, TERMS] = [1000, 200, 64, 20];
const RIDGE = 1e-6;

function drawSignal(rng: Rng): number[] {
  const terms = range(TERMS).map(() => [rng.uniform(0, 0.01), rng.uniform(0, 2 * Math.PI)]);
  const at = (t: number): number =>
    terms.reduce(
      (sum, [frequency, phase]) => sum + Math.cos(2 * Math.PI * frequency * t + phase),
      0,
    );
  return range(LENGTH).map((t) => at(t) / Math.sqrt(TERMS / 2));
}

/** A layer whose outputs are its states. */
function stateLayer(step: number): LsslLayer {
  const layer = new LsslLayer(
    { width: 1, stateWidth: ORDER, channels: ORDER, minStep: step, maxStep: step },
    new Rng(0),
  );
  updateParameter(layer.skip, (values) => values.fill(0));
  updateParameter(layer.output, (values) => {
    values.set(values.map((_, at) => (at % (ORDER + 1) === 0 ? 1 : 0)));
  });
  return layer;
}

/** The states on every `stride`-th sample, each with the sample that it should recall. */
function casesOf(
  layer: LsslLayer,
  signals: readonly number[][],
  stride: number,
  gap: number,
): { x: number[]; y: number }[] {
  return signals.flatMap((signal) => {
    const seen = signal.filter((_, t) => t % stride === stride - 1);
    const timing = { offsets: Int32Array.of(0, seen.length), gaps: gap };
    const states = tf.tidy(() =>
      layer.forward(tf.tensor2d(seen, [seen.length, 1]), timing).arraySync(),
    );
    return states.slice(DELAY / stride).map((x, i) => ({ x, y: seen[i] }));
  });
}

/** Fits the readout at the full rate. @returns The test RMSE on every `stride`-th sample, with steps of `gap · step`. */
export function delayError(step: number): (stride: number, gap: number) => number {
  const rng = new Rng('delay');
  const [training, test] = [64, 32].map((count) => range(count).map(() => drawSignal(rng)));
  const layer = stateLayer(step);
  const readout = leastSquares(casesOf(layer, training, 1, 1), RIDGE);
  return (stride, gap) =>
    Math.sqrt(
      mean(casesOf(layer, test, stride, gap).map(({ x, y }) => (dot(readout, x) - y) ** 2)),
    );
}
