import { frameCount, frameLabels, Module, tf, type Rng } from '@orrery-ml/core';
import type { EventBatch, EventChunk, EventNetwork, EventSignature } from '@orrery-ml/core';
import type { Locator, NetworkStream, Pass, Scalar, StreamState } from '@orrery-ml/core';
import type { Tensor2D, TrainingStep } from '@orrery-ml/core';
import { FrameStream } from '../frame-stream.js';
import { filled, lastFrames, total, type Padding } from '../frames.js';
import type { Body } from '../heads/body.js';
import { Classifier } from '../heads/classifier.js';
import { Detector } from '../heads/detector.js';
import { Tracker } from '../heads/tracker.js';
import type { PleiadesBlock } from '../layers/block.js';
import type { PleiadesOptions, Settled } from '../options.js';
import { filterOf, filterSpans, type OutputFilter } from '../output-filter.js';
import { clipFrames, settle, timingOf } from '../resolve.js';
import { augment } from './augment.js';
import { Binning, OpenBins, POLARITIES } from './binning.js';
import { coveringClips, firstScored, randomClip, type Clip, type Timing } from './clips.js';

/** Outside training, a long recording goes through in clips of about this many pixels. */
const CLIP_PIXELS = 2 ** 20;

function bodyOf(options: Settled, signature: EventSignature, rng: Rng): Body {
  if (signature.level === 'point') return new Tracker(options, signature, rng);
  if (signature.level === 'boxes') return new Detector(options, signature, rng);
  const sizes = { inputs: POLARITIES, outputs: signature.outputs, series: false };
  return new Classifier(options, sizes, rng);
}

/** PLEIADES on events: by the signature's level, the classifier, the tracker or the detector. */
export class PleiadesEventNetwork extends Module implements EventNetwork {
  private readonly body: Body;
  /** The microseconds in a frame. */
  readonly frameLength: number;
  /** The index of the first frame that no padding touches, L(K - 1). */
  readonly warmUp: number;
  /** For a point or boxes: their loss, and how to read them from a row. */
  readonly locator: Locator | undefined;
  readonly #options: Settled;
  readonly #signature: EventSignature;
  readonly #timing: Timing;
  readonly #padding: Padding;
  readonly #binning: Binning;
  readonly #filter: OutputFilter | undefined;

  constructor(given: PleiadesOptions, signature: EventSignature, rng: Rng) {
    super();
    const options = settle(given, signature);
    this.#options = options;
    this.#signature = signature;
    this.#timing = timingOf(options, signature);
    this.#padding = options.padding ?? 'valid';
    this.#filter = filterOf(options, signature);
    // Shorter bins hold fewer events, so each counts for more.
    const weight = options.baseBinSize / options.binSize;
    this.#binning = new Binning({ ...options, sensor: signature.sensor }, weight);
    this.body = bodyOf(options, signature, rng);
    this.frameLength = this.#timing.frameLength;
    this.warmUp = this.#timing.warmUp;
    this.locator = this.body.locator;
  }

  /** Its (1+2)D blocks, from the input on. */
  get blocks(): readonly PleiadesBlock[] {
    return this.body.blocks;
  }

  /** A row for each recording, or for a point or boxes each frame. Always with causal padding, so that it equals a stream. */
  forward({ recordings }: EventBatch, pass: Pass): Tensor2D {
    const { height, width } = this.#binning;
    const length = Math.max(2 * this.warmUp, Math.ceil(CLIP_PIXELS / (height * width)));
    const clips = recordings.flatMap((each) => coveringClips(each, length, this.#timing));
    return tf.tidy(() => {
      // Batch norm needs the clips together in training. Otherwise one at a time saves memory.
      const groups = pass.training ? [clips] : clips.map((clip) => [clip]);
      const rows = tf.concat(groups.map((group) => this.#outputs(group, 'causal', pass)));
      if (!this.#filter) return rows;
      let end = 0;
      const spans = recordings.map((recording) => {
        const count = frameCount(recording, this.frameLength);
        const skipped = firstScored(recording, this.#timing, this.#padding);
        end += count;
        return [end - count + (skipped < count ? skipped : 0), end] as const;
      });
      return filterSpans(rows, spans, this.#filter);
    });
  }

  /** The loss of every frame of an augmented clip from each recording, with the model's padding. */
  trainingLoss({ batch, pass, targets, taskLoss }: TrainingStep<Module, 'events'>): Scalar {
    const [options, { frameLength }] = [this.#options, this];
    const clips = batch.recordings.map((whole): Clip => {
      const clip = randomClip(whole, clipFrames(options), this.#timing, this.#padding, pass.rng);
      const span = { ...clip, frameLength };
      return {
        ...clip,
        recording: augment(whole, span, options, this.#signature.sensor, pass.rng),
      };
    });
    const outputs = this.#outputs(clips, this.#padding, pass);
    if (this.locator) {
      const labels = clips.flatMap(({ recording, first, to }) =>
        frameLabels(recording, frameLength).slice(first, to),
      );
      return this.locator.loss(outputs, labels);
    }
    const width = targets.length / clips.length;
    const repeated = clips.flatMap(({ first, to }, i) => {
      const own = [...targets.subarray(i * width, (i + 1) * width)];
      return Array.from({ length: to - first }, () => own).flat();
    });
    return taskLoss(outputs, Float64Array.from(repeated));
  }

  /** A stream that starts with zeros in its windows, or goes on from a saved state. */
  openStream(state?: StreamState): NetworkStream<EventChunk> {
    const restartAt = this.#padding === 'valid' ? this.warmUp : 0;
    const filter = this.#filter && { ...this.#filter, restartAt };
    const stream = new FrameStream(this.body, this.#binning, filter, state);
    const bins = new OpenBins(this.#binning, stream.memory);
    return {
      push: ({ events, start, until }) =>
        stream.run((step) => {
          bins.feed(events, start, until, step);
        }),
      state: () => stream.memory.state(),
    };
  }

  /** A row for each clip's frames from its `first` on. */
  #outputs(clips: readonly Clip[], padding: Padding, pass: Pass): Tensor2D {
    const { height, width, size } = this.#binning;
    const lengths = clips.map(({ from, to }) => to - from);
    return tf.tidy(() => {
      const values = filled(total(lengths) * height * width, POLARITIES, (out) => {
        let at = 0;
        for (const { recording, from, to } of clips) {
          this.#binning.fill(out.subarray(at, at + (to - from) * size), recording, from, to);
          at += (to - from) * size;
        }
      });
      const rows = this.body.forward({ values, lengths, height, width }, { pass, padding });
      if (padding === 'valid') return rows;
      const kept = clips.map(({ first, to }) => to - first);
      return lastFrames({ values: rows, lengths, height: 1, width: 1 }, kept).values;
    });
  }
}
