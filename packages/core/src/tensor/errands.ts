import type { Errand } from '@orrery-ml/backend';

/** The products that other threads compute during a backward pass, and what each of them reads. */
export class Errands {
  readonly #open: { readonly errand: Errand; readonly letGo: () => void }[] = [];

  /** `letGo` is called once the errand is done. */
  add(errand: Errand, letGo: () => void): void {
    this.#open.push({ errand, letGo });
  }

  /** Frees the memory of those that are done. */
  collect(): void {
    while (this.#open.at(0)?.errand.isDone()) this.#finishOldest();
  }

  finish(): void {
    while (this.#open.length > 0) this.#finishOldest();
  }

  #finishOldest(): void {
    const [{ errand, letGo }] = this.#open.splice(0, 1);
    errand.finish();
    letGo();
  }
}
