/**
 * The refinement steps from the root of the search to its present node, compared as they come with
 * those of the first leaf and of the best.
 */
export class Trace {
  readonly #steps: number[] = [];
  #first: readonly number[] = [];
  #best: readonly number[] = [];
  // The lengths of the common prefixes.
  #likeFirst = 0;
  #likeBest = 0;

  get length(): number {
    return this.#steps.length;
  }

  /** @returns Whether a leaf below can still equal the first, or equal or beat the best. */
  readonly record = (step: number): boolean => {
    const at = this.#steps.push(step) - 1;
    if (this.#likeFirst === at && this.#first[at] === step) this.#likeFirst++;
    if (this.#likeBest === at && this.#best[at] === step) this.#likeBest++;
    return this.#likeFirst > at || this.#likeBest > at || this.compareWithBest() > 0;
  };

  /** Dictionary order; the greater trace is the better. */
  compareWithBest(): number {
    const at = this.#likeBest;
    if (at === this.length || at === this.#best.length) return this.length - this.#best.length;
    return this.#steps[at] - this.#best[at];
  }

  keepAsBest(): void {
    this.#best = [...this.#steps];
    this.#likeBest = this.length;
    if (this.#first.length > 0) return;
    this.#first = this.#best;
    this.#likeFirst = this.length;
  }

  truncate(length: number): void {
    this.#steps.length = length;
    this.#likeFirst = Math.min(this.#likeFirst, length);
    this.#likeBest = Math.min(this.#likeBest, length);
  }
}
