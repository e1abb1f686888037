import type { DataKind, DataKinds, Dataset, Item } from '@orrery-ml/core';
import type { Checksum } from '../files/checksum.js';
import type { InputRecord } from '../files/model-format.js';

/** An encoded item has none. */
export const NO_TARGETS = new Float64Array(0);

/** A kind of data whose items are independent examples, each with its own targets. */
export interface ItemKind<Kind extends DataKind> {
  /** For messages, such as `graph` and `node`. */
  readonly noun: string;
  readonly partNoun: string;
  /** The number of an item's parts. */
  size(item: Item<Kind>): number;
  batch(items: readonly Item<Kind>[]): DataKinds[Kind]['batch'];
  /** Levels and scales come from the training items alone. */
  learn(data: Dataset<Kind>, training: readonly Item<Kind>[]): InputRecord<Kind>;
  /** The items as a network sees them, without their targets, and what deserves a look. */
  encode(input: InputRecord<Kind>, data: Dataset<Kind>): { items: Item<Kind>[]; note?: string };
  /** Adds an encoded item. */
  addTo(checksum: Checksum, item: Item<Kind>): void;
}
