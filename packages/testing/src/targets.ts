import { Rng, type Cell, type Task } from '@orrery-ml/core';

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

export interface RandomTargets {
  /** By name, a value for one of the items. */
  ofItem(item: number): Record<string, Cell>;
  /** By name, a value for each of an item's nodes or steps. */
  ofParts(count: number): Record<string, Cell[]>;
}

/** Targets that have nothing to do with the inputs, with every class present. */
export function randomTargets(task: Task, itemCount: number): RandomTargets {
  const rng = new Rng('conformance targets');
  const names = task === 'regression' || task === 'multilabel' ? ['y', 'z'] : ['y'];
  const classes = task === 'multiclass' ? 3 : 2;
  const column = (length: number): Cell[] =>
    rng
      .shuffled(range(length))
      .map((i) => (task === 'regression' ? rng.normal() : `class ${i % classes}`));
  const perItem = names.map(() => column(itemCount));
  return {
    ofItem: (item) => Object.fromEntries(names.map((name, i) => [name, perItem[i][item]])),
    ofParts: (count) => Object.fromEntries(names.map((name) => [name, column(count)])),
  };
}
