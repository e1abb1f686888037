import { Module, Rng, SequenceBatch, tf } from '@orrery-ml/core';
import type {
  NetworkStream,
  Pass,
  Sequence,
  SequenceNetwork,
  SequenceSignature,
  SparsePattern,
  StreamState,
  Tensor2D,
} from '@orrery-ml/core';
import { aggregate, FeatureEncoder, LayerNorm, Linear } from '@orrery-ml/nn';
import { LsslBlock, type LsslBlockOptions } from './block.js';
import { centreWindows } from './centring.js';
import { Clock, type Sampling } from './clock.js';
import type { Timing } from './layer.js';

/** The settings of an {@link LsslNetwork}. */
export interface LsslNetworkOptions extends LsslBlockOptions {
  readonly layers: number;
  /** What the decoder reads of a whole sequence. @defaultValue 'mean' */
  readonly pooling?: 'mean' | 'last';
  /** Steps without time stamps come this many times as often as in training. @defaultValue 1 */
  readonly rate?: number;
  /** For forecasts: takes each window's mean off its readings, and adds it to the forecast. */
  readonly centre?: boolean;
}

/** For each sequence, the steps that its pooling reads. */
function pooledSteps(offsets: Int32Array, kept: Uint8Array, onlyLast: boolean): SparsePattern {
  const rows = offsets.length - 1;
  if (!onlyLast && !kept.includes(0)) return { rows, columns: kept.length, offsets };
  const indices: number[] = [];
  const ends = new Int32Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    for (let t = offsets[row + 1] - 1; t >= offsets[row]; t--) {
      if (!kept[t]) continue;
      indices.push(t);
      if (onlyLast) break;
    }
    ends[row + 1] = indices.length;
  }
  return { rows, columns: kept.length, offsets: ends, indices: Int32Array.from(indices) };
}

/** The deep model: a dense encoder, residual blocks, pooling over time and a dense decoder. */
export class LsslNetwork extends Module implements SequenceNetwork {
  readonly encoder: FeatureEncoder;
  readonly blocks: readonly LsslBlock[];
  readonly norm: LayerNorm | undefined;
  readonly decoder: Linear;
  /** Absent where windows are centred, since that needs each of them whole. */
  readonly openStream?: (state?: StreamState) => NetworkStream<Sequence>;
  readonly #pooling: LsslNetworkOptions['pooling'];
  readonly #sampling: Sampling;
  readonly #centred: SequenceSignature['forecast'];

  constructor(options: LsslNetworkOptions, signature: SequenceSignature, rng: Rng) {
    super();
    const { width, pooling = 'mean', rate = 1 } = options;
    this.encoder = new FeatureEncoder({ schema: signature.steps, width }, rng);
    this.blocks = Array.from({ length: options.layers }, () => new LsslBlock(options, rng));
    this.norm = options.norm === 'post' ? undefined : new LayerNorm({ width });
    this.decoder = new Linear({ inputs: width, outputs: signature.outputs }, rng);
    this.#pooling = signature.level === 'step' ? undefined : pooling;
    this.#sampling = { interval: signature.interval ?? 1, rate };
    this.#centred = options.centre ? signature.forecast : undefined;
    if (!this.#centred) this.openStream = (state) => this.#stream(state);
  }

  /** @returns `[sequences, outputs]` or `[steps, outputs]` */
  forward(given: SequenceBatch, pass: Pass): Tensor2D {
    const centred = this.#centred && centreWindows(given, this.#centred);
    const batch = centred?.batch ?? given;
    const { offsets, stepCount } = batch;
    const [gaps, kept] = [new Float64Array(stepCount), new Uint8Array(stepCount)];
    batch.sequences.forEach((sequence, i) => {
      new Clock(this.#sampling).read(
        sequence,
        gaps.subarray(offsets[i]),
        kept.subarray(offsets[i]),
      );
    });
    const timing = { offsets, gaps: gaps.every((gap) => gap === gaps[0]) ? gaps[0] : gaps };
    return tf.tidy(() => {
      const h = this.#states(batch, timing, pass);
      const read = this.#pooling
        ? aggregate(pooledSteps(offsets, kept, this.#pooling === 'last'), h, 'mean')
        : h;
      const outputs = this.decoder.forward(read);
      return centred ? tf.add(outputs, tf.tensor2d(centred.levels, outputs.shape)) : outputs;
    });
  }

  #states(
    batch: SequenceBatch,
    timing: Timing,
    pass: Pass,
    carried?: readonly Float64Array[],
  ): Tensor2D {
    const h = this.blocks.reduce(
      (x, block, i) => block.forward(x, timing, pass, carried?.[i]),
      this.encoder.forward(batch.features, batch.stepCount),
    );
    return this.norm?.forward(h) ?? h;
  }

  /** Replaces each row by the pooling up to it. `pooled` holds the last result, and then its count. */
  #poolSoFar(h: Tensor2D, kept: Uint8Array, pooled: Float64Array): Tensor2D {
    const [rows, width] = [h.dataSync(), h.shape[1]];
    const out = new Float32Array(rows.length);
    kept.forEach((isKept, t) => {
      const share = !isKept ? 0 : this.#pooling === 'last' ? 1 : 1 / ++pooled[width];
      for (let j = 0; j < width; j++)
        out[t * width + j] = pooled[j] += share * (rows[t * width + j] - pooled[j]);
    });
    return tf.tensor2d(out, h.shape);
  }

  #stream(saved?: StreamState): NetworkStream<Sequence> {
    const pass = { training: false, rng: new Rng('stream') };
    const copy = (state: StreamState): Record<string, Float64Array> =>
      Object.fromEntries(
        Object.entries(state).map(([name, values]) => [name, new Float64Array(values)]),
      );
    let state = copy(
      saved ?? {
        clock: new Clock(this.#sampling).state,
        pooled: new Float64Array(this.decoder.weight.shape[0] + 1),
        ...Object.fromEntries(
          this.blocks.map(({ layer }, i) => [`blocks.${i}`, layer.zeroState()]),
        ),
      },
    );
    return {
      push: (chunk) =>
        tf.tidy(() => {
          const next = copy(state);
          const batch = new SequenceBatch([chunk]);
          const [gaps, kept] = [new Float64Array(chunk.length), new Uint8Array(chunk.length)];
          const clock = new Clock(this.#sampling, state.clock);
          clock.read(chunk, gaps, kept);
          const carried = this.blocks.map((_, i) => next[`blocks.${i}`]);
          const h = this.#states(batch, { offsets: batch.offsets, gaps }, pass, carried);
          const outputs = this.decoder.forward(
            this.#pooling ? this.#poolSoFar(h, kept, next.pooled) : h,
          );
          state = { ...next, clock: clock.state };
          return outputs.dataSync<'float32'>();
        }),
      state: () => copy(state),
    };
  }
}
