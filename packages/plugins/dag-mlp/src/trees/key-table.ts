import { OrreryError } from '@orrery-ml/core';

/** 2 GB. Training checks its own budget long before; this guards direct calls. */
const MAX_LENGTH = 2 ** 29;

/** The array itself if it has `length` entries, or else a longer copy. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  if (length > MAX_LENGTH) {
    throw new OrreryError(
      'memory',
      'dag-mlp: the neighbourhood trees need more than 2 GB. Lower layers or redundancy.',
    );
  }
  const longer = new Int32Array(Math.min(MAX_LENGTH, Math.max(length, 2 * array.length)));
  longer.set(array);
  return longer;
}

function hashOf(key: Int32Array, length: number): number {
  let hash = length;
  for (let i = 0; i < length; i++) {
    hash = Math.imul(hash ^ key[i], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Numbers distinct lists of integers from 0, as they first appear. Equal hashes decide nothing. */
export class KeyTable {
  size = 0;
  /** Key i is `values` from `offsets[i]` to before `offsets[i + 1]`. */
  offsets: Int32Array = new Int32Array(16);
  values: Int32Array = new Int32Array(16);
  #hashes: Int32Array = new Int32Array(16);
  /** Open addressing, at most half full: a key's number plus 1, or 0. */
  #slots = new Int32Array(16);

  /** The number of the key made of the first `length` entries. */
  intern(key: Int32Array, length = key.length): number {
    const hash = hashOf(key, length);
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = slots[slot] - 1;
      if (this.#hashes[id] === hash && this.#holds(id, key, length)) return id;
    }
    const id = this.#append(key, length, hash);
    slots[slot] = id + 1;
    if (2 * this.size > slots.length) this.#spread();
    return id;
  }

  #holds(id: number, key: Int32Array, length: number): boolean {
    const start = this.offsets[id];
    if (this.offsets[id + 1] - start !== length) return false;
    for (let i = 0; i < length; i++) if (this.values[start + i] !== key[i]) return false;
    return true;
  }

  #append(key: Int32Array, length: number, hash: number): number {
    const id = this.size++;
    const start = this.offsets[id];
    this.offsets = withRoom(this.offsets, id + 2);
    this.values = withRoom(this.values, start + length);
    this.#hashes = withRoom(this.#hashes, id + 1);
    for (let i = 0; i < length; i++) this.values[start + i] = key[i];
    this.offsets[id + 1] = start + length;
    this.#hashes[id] = hash;
    return id;
  }

  #spread(): void {
    const slots = new Int32Array(4 * this.#slots.length);
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = this.#hashes[id] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
    this.#slots = slots;
  }
}
