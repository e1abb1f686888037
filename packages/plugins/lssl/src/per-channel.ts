import { Module, SequenceBatch, tf } from '@orrery-ml/core';
import type {
  Pass,
  Rng,
  Sequence,
  SequenceNetwork,
  SequenceSignature,
  Tensor2D,
} from '@orrery-ml/core';
import { LsslNetwork } from './network.js';
import type { LsslOptions } from './options.js';

function oneChannel(window: Sequence, channel: number): Sequence {
  const { length, features, missing } = window;
  const width = features.real.length / length;
  const real = new Float32Array(length).map((_, step) => features.real[step * width + channel]);
  return {
    ...window,
    features: { ...features, real },
    missing: missing && new Uint8Array(length).map((_, step) => missing[step * width + channel]),
  };
}

/**
 * Forecasts each channel from its own past alone, by one network for all. It cannot learn how the
 * channels move together, and so is not misled when that changes.
 */
export class PerChannelForecaster extends Module implements SequenceNetwork {
  /** The network that forecasts one channel. */
  readonly shared: LsslNetwork;
  readonly #channels: readonly number[];

  constructor(
    options: LsslOptions,
    signature: SequenceSignature,
    forecast: NonNullable<SequenceSignature['forecast']>,
    rng: Rng,
  ) {
    super();
    const steps = { ...signature.steps, real: ['reading'] };
    const single = {
      ...signature,
      steps,
      outputs: forecast.horizon,
      forecast: { ...forecast, channels: [0] },
    };
    this.shared = new LsslNetwork(options, single, rng);
    this.#channels = forecast.channels;
  }

  /** The forecast after each window, `[windows, horizon · forecast channels]`. */
  forward({ sequences }: SequenceBatch, pass: Pass): Tensor2D {
    const singles = sequences.flatMap((window) =>
      this.#channels.map((channel) => oneChannel(window, channel)),
    );
    return tf.tidy(() => {
      const outputs = this.shared.forward(new SequenceBatch(singles), pass);
      const byChannel = tf.reshape(outputs, [sequences.length, this.#channels.length, -1]);
      return tf.reshape(tf.transpose(byChannel, [0, 2, 1]), [sequences.length, -1]);
    });
  }
}
