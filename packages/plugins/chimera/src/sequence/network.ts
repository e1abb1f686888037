import { Module, parameter, parseOptions, tf } from '@orrery-ml/core';
import type { Parameter, Pass, Rng, SequenceBatch, SequenceNetwork } from '@orrery-ml/core';
import type { SequenceSignature, Tensor2D } from '@orrery-ml/core';
import { aggregate, dropout, FeatureEncoder, gatherRows, LayerNorm, Linear } from '@orrery-ml/nn';
import { ChimeraBlock } from '../block.js';
import { GridMixer, type Grids } from '../mixers/grid-mixer.js';
import { SequenceMixer, UndirectedLineMixer, type Lengths } from '../mixers/line-mixers.js';
import { chimeraOptions, type ChimeraOptions, type Options } from '../options.js';
import { patchGrid, resolveOnSequences } from '../resolve.js';
import { gapsOf, passOfEachStep } from './masks.js';
import { PatchEmbedding } from './patches.js';

function buildBlock(options: Options, rng: Rng): ChimeraBlock<Lengths | Grids> {
  const mixers = { grid: GridMixer, undirected: UndirectedLineMixer };
  const { mixer } = options;
  const Kind = mixer === 'grid' || mixer === 'undirected' ? mixers[mixer] : SequenceMixer;
  return new ChimeraBlock<Lengths | Grids>(
    new Kind({ ...options, causal: mixer === 'causal' }, rng),
    options,
    rng,
  );
}

/**
 * Chimera on sequences and images, with no position embedding: embedded steps or patches, residual
 * blocks on the layer norm of their input, a last norm, pooling and a linear head.
 */
export class ChimeraSequenceNetwork extends Module implements SequenceNetwork {
  private readonly encoder: FeatureEncoder | PatchEmbedding;
  /** What stands for a hidden step, `[1, width]`. */
  private readonly maskToken: Parameter | undefined;
  private readonly norms: readonly LayerNorm[];
  private readonly blocks: readonly ChimeraBlock<Lengths | Grids>[];
  private readonly norm: LayerNorm;
  private readonly head: Linear;
  /** The share of the steps that are hidden at a time, if any are. */
  readonly masking: number | undefined;
  readonly #options: Options;
  readonly #signature: SequenceSignature;

  constructor(given: ChimeraOptions, signature: SequenceSignature, rng: Rng) {
    super();
    const options = resolveOnSequences(parseOptions('chimera', chimeraOptions, given), signature);
    const { width, patchSize, masking } = options;
    const { steps: schema, grid } = signature;
    this.#options = options;
    this.#signature = signature;
    this.masking = masking;
    this.encoder =
      grid && patchSize
        ? new PatchEmbedding({ schema, grid, patchSize, width }, rng)
        : new FeatureEncoder({ schema, width }, rng);
    if (masking) this.maskToken = parameter([1, width], () => rng.normal());
    this.blocks = Array.from({ length: options.layers }, () => buildBlock(options, rng));
    this.norms = this.blocks.map(() => new LayerNorm({ width }));
    this.norm = new LayerNorm({ width });
    this.head = new Linear({ inputs: width, outputs: signature.outputs }, rng);
  }

  /**
   * With `masking`, no step's output has seen that step: about 1 / masking passes each hide evenly
   * spaced steps, and each step's output comes from the pass that hid it.
   *
   * @returns `[sequences, outputs]` or `[steps, outputs]`
   */
  forward(batch: SequenceBatch, pass: Pass): Tensor2D {
    if (!this.masking) return this.forwardHiding(undefined, batch, pass);
    const count = Math.min(batch.maxLength, Math.round(1 / this.masking));
    const turns = passOfEachStep(batch, count);
    return tf.tidy(() => {
      const outputs = Array.from({ length: count }, (_, turn) => {
        const hidden = Uint8Array.from(turns, (own) => (own === turn ? 1 : 0));
        return this.forwardHiding(hidden, batch, pass);
      });
      const rows = turns.map((turn, step) => turn * batch.stepCount + step);
      return gatherRows(tf.concat(outputs), rows);
    });
  }

  /** One pass. With `masking`, the mask token takes the place of gaps and of the steps marked 1. */
  forwardHiding(hidden: Uint8Array | undefined, batch: SequenceBatch, pass: Pass): Tensor2D {
    const { mixer, pooling, patchSize, dropout: rate } = this.#options;
    const count = batch.sequences.length;
    const cells = this.#signature.grid && patchGrid(this.#signature.grid, patchSize);
    const offsets = cells
      ? batch.offsets.map((_, i) => i * cells.height * cells.width)
      : batch.offsets;
    const structure =
      cells && mixer === 'grid'
        ? { count, ...cells }
        : batch.sequences.map((_, i) => offsets[i + 1] - offsets[i]);

    return tf.tidy(() => {
      let h = this.#embed(batch, hidden);
      this.blocks.forEach((block, i) => {
        const update = block.forward(this.norms[i].forward(h), structure);
        h = tf.add(h, rate > 0 ? dropout(update, rate, pass) : update);
      });
      h = this.norm.forward(h);
      const items = { rows: count, columns: h.shape[0], offsets };
      return this.head.forward(pooling ? aggregate(items, h, pooling) : h);
    });
  }

  #embed(batch: SequenceBatch, hidden: Uint8Array | undefined): Tensor2D {
    if (this.encoder instanceof PatchEmbedding) return this.encoder.forward(batch);
    const h = this.encoder.forward(batch.features, batch.stepCount);
    if (!this.maskToken) return h;
    const rows = gapsOf(batch).map((isGap, step) =>
      isGap || hidden?.[step] ? batch.stepCount : step,
    );
    return gatherRows(tf.concat([h, this.maskToken as Tensor2D]), rows);
  }
}
