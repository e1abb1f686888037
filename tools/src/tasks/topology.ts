import { graphDataset, Rng, sequenceDataset } from '@orrery-ml/core';
import type { Dataset, GraphInput, SequenceInput } from '@orrery-ml/core';
import { range } from '../statistics.js';

const COLORS = ['red', 'green', 'blue', 'yellow'];
const BLANK = 'none';
const GRID_SIDE = 8;

/** Two trees of 16 nodes. One node of each shows a colour, which all of its tree must give. */
export function coloredTrees(rng: Rng): GraphInput {
  const size = 16;
  const trees = [0, size].map((first) => ({
    edges: range(size - 1).map((i) => [first + Math.max(0, i - rng.integer(2)), first + i + 1]),
    shown: rng.integer(size),
    color: COLORS[rng.integer(COLORS.length)],
  }));
  return {
    nodeCount: 2 * size,
    edges: trees.flatMap(({ edges }) => edges),
    nodeCategories: trees.flatMap(({ shown, color }) =>
      range(size).map((i) => (i === shown ? color : BLANK)),
    ),
    nodeTargets: { color: trees.flatMap(({ color }) => range(size).map(() => color)) },
  };
}

/** 32 nodes, each with two earlier parents. Is a node the marked one, or its descendant? */
export function markedDag(rng: Rng): GraphInput {
  const nodes = range(32);
  const marked = rng.integer(8);
  const parents = nodes.map((node) => (node === 0 ? [] : [rng.integer(node), rng.integer(node)]));
  const reached = new Set([marked]);
  for (const node of nodes)
    if (parents[node].some((parent) => reached.has(parent))) reached.add(node);
  return {
    nodeCount: nodes.length,
    directed: true,
    edges: nodes.flatMap((node) => parents[node].map((parent) => [parent, node])),
    nodeCategories: nodes.map((node) => (node === marked ? 'marked' : BLANK)),
    nodeTargets: { reached: nodes.map((node) => (reached.has(node) ? 'yes' : 'no')) },
  };
}

/** 64 steps, of which four show a colour. Each must give the nearest colour at or after it. */
export function nextColor(rng: Rng): SequenceInput {
  const steps = range(64);
  const shown = new Set(rng.shuffled(steps).slice(0, 4));
  const categories = steps.map((t) => (shown.has(t) ? COLORS[rng.integer(COLORS.length)] : BLANK));
  const next = steps.map((t) => categories.slice(t).find((color) => color !== BLANK) ?? BLANK);
  return { categories, stepTargets: { next } };
}

/** An 8 × 8 grid with one marked cell. Each cell must give the signs of its offsets from it. */
export function markedCell(rng: Rng): SequenceInput {
  const cells = range(GRID_SIDE ** 2);
  const marked = rng.integer(cells.length);
  const down = (cell: number): number =>
    Math.floor(cell / GRID_SIDE) - Math.floor(marked / GRID_SIDE);
  const across = (cell: number): number => (cell % GRID_SIDE) - (marked % GRID_SIDE);
  return {
    categories: cells.map((cell) => (cell === marked ? 'marked' : BLANK)),
    stepTargets: {
      signs: cells.map((cell) => `${Math.sign(down(cell))} ${Math.sign(across(cell))}`),
    },
  };
}

function drawn<Input>(draw: (rng: Rng) => Input, name: string, count: number): Input[] {
  const rng = new Rng(name);
  return range(count).map(() => draw(rng));
}

/** Datasets of `count` items whose nodes or steps can be told apart only through their topology. */
export const topologyTasks = {
  graph: (count: number): Dataset => graphDataset(drawn(coloredTrees, 'colored trees', count)),
  dag: (count: number): Dataset => graphDataset(drawn(markedDag, 'marked dag', count)),
  sequence: (count: number): Dataset => sequenceDataset(drawn(nextColor, 'next color', count)),
  grid: (count: number): Dataset =>
    sequenceDataset(drawn(markedCell, 'marked cell', count), {
      grid: { height: GRID_SIDE, width: GRID_SIDE },
    }),
};

/** The share of the commonest class among the targets of these rows. */
export function majorityShare(data: Dataset, rows: readonly number[]): number {
  const targets = rows.flatMap((row) => [...data.items[row].targets]);
  const counts = new Map<number, number>();
  for (const target of targets) counts.set(target, (counts.get(target) ?? 0) + 1);
  return Math.max(...counts.values()) / targets.length;
}
