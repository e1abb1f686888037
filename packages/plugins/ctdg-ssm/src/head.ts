import { Module, tf, type InteractionSignature, type Rng, type Tensor2D } from '@orrery-ml/core';
import { concatColumns, Linear } from '@orrery-ml/nn';
import type { Event } from './batch-graph.js';
import type { Settled } from './options.js';
import { StaticTerm, type Statics } from './static-term.js';
import { LEARNED_TERMS, LearnedTimeEncoding, logGap } from './time-encoding.js';

export type Question = Pick<Event, 'source' | 'destination' | 'gap'>;

/**
 * A linear map of [emb_u, emb_v, static(u), static(v), ψ] for a link, of [emb_u, ψ] for the source of
 * an interaction, and of the last node's embedding for a timeline (Algorithms 2 and 3).
 */
export class Head extends Module {
  readonly time: LearnedTimeEncoding | undefined;
  readonly linear: Linear;
  readonly statics: StaticTerm | undefined;
  readonly #level: InteractionSignature['level'];
  readonly #timeUnit: number;

  constructor(
    { width, timeUnit }: Settled,
    { level, outputs }: InteractionSignature,
    statics: Statics | undefined,
    rng: Rng,
  ) {
    super();
    const inputs = {
      link: 2 * width + LEARNED_TERMS,
      interaction: width + LEARNED_TERMS,
      timeline: width,
    }[level];
    this.time = level === 'timeline' ? undefined : new LearnedTimeEncoding(rng);
    this.linear = new Linear({ inputs, outputs }, rng);
    this.statics = level === 'link' && statics ? new StaticTerm(statics, outputs, rng) : undefined;
    this.#level = level;
    this.#timeUnit = timeUnit;
  }

  /** `[questions, outputs]` */
  forward(questions: readonly Question[], embed: (nodes: number[]) => Tensor2D): Tensor2D {
    return tf.tidy(() => {
      const sources = questions.map(({ source }) => source);
      const destinations = questions.map(({ source, destination }) =>
        destination < 0 ? source : destination,
      );
      if (!this.time) return this.linear.forward(embed(destinations));
      const ends = this.#level === 'link' ? [sources, destinations] : [sources];
      const time = this.time.forward(questions.map(({ gap }) => logGap(gap, this.#timeUnit)));
      const scores = this.linear.forward(concatColumns([...ends.map(embed), time]));
      return this.statics ? tf.add(scores, this.statics.forward(sources, destinations)) : scores;
    });
  }
}
