import { GraphBatch, Rng, type FeatureSchema, type GraphDataset } from '@orrery-ml/core';
import { adjacency } from '@orrery-ml/nn';
import { range } from '../statistics.js';
import { Learner } from './learner.js';
import type { Bench } from './section.js';
import type { TrainingCase } from './training-case.js';

/** A batch as plain arrays. Codes are rows of one table for all columns, and edges run both ways. */
export interface PlainBatch {
  readonly graphOf: number[];
  readonly sources: number[];
  readonly destinations: number[];
  readonly nodeCodes: number[][];
  readonly edgeCodes: number[][];
  readonly nodeLevels: number;
  readonly edgeLevels: number;
  readonly targets: number[];
}

function tableRows(
  { categorical }: FeatureSchema,
  codes: Int32Array,
  rows: readonly number[],
): [number[][], number] {
  const starts = [0];
  for (const { levels } of categorical) starts.push(starts[starts.length - 1] + levels.length);
  const rowOf = (row: number): number[] =>
    categorical.map((_, i) => starts[i] + codes[row * categorical.length + i]);
  return [rows.map(rowOf), starts[categorical.length]];
}

/** The segment of each entry. */
export const owners = (offsets: Int32Array): number[] =>
  range(offsets.length - 1).flatMap((i) => range(offsets[i + 1] - offsets[i]).fill(i));

function plainBatch(batch: GraphBatch, { schema }: GraphDataset): PlainBatch {
  const { offsets, neighbors, edges } = batch.derive(adjacency);
  const [nodeCodes, nodeLevels] = tableRows(
    schema.nodes,
    batch.nodeFeatures.categorical,
    range(batch.nodeCount),
  );
  const [edgeCodes, edgeLevels] = tableRows(schema.edges, batch.edgeFeatures.categorical, [
    ...edges,
  ]);
  return {
    graphOf: owners(batch.nodeOffsets),
    sources: [...neighbors],
    destinations: owners(offsets),
    nodeCodes,
    edgeCodes,
    nodeLevels,
    edgeLevels,
    targets: batch.graphs.map(({ targets }) => targets[0]),
  };
}

/** What sets one graph model's case apart. */
export interface MoleculeCaseSettings {
  /** Over the model's defaults, a width of 64 and 4 layers. */
  readonly options?: object;
  /** @defaultValue 32 */
  readonly graphs?: number;
  /** What PyTorch needs beside the plain batch, such as the fields of the model's transforms. */
  readonly inputs?: (batch: GraphBatch, learner: Learner) => object;
}

/** Regression on a batch of molecules that is already assembled. */
export function moleculeCase(
  { registry, molecules }: Bench,
  model: string,
  { options, graphs = 32, inputs }: MoleculeCaseSettings = {},
): TrainingCase {
  const learner = new Learner(registry, model, { width: 64, layers: 4, ...options }, molecules);
  const batch = new GraphBatch(new Rng('sample').shuffled(molecules.items).slice(0, graphs));
  return {
    network: learner.network,
    options: learner.options,
    inputs: () => ({ ...plainBatch(batch, molecules), ...inputs?.(batch, learner) }),
    loss: (pass) => learner.loss(batch, pass),
  };
}
