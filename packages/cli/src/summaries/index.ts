import type { DataKind, Dataset } from '@orrery-ml/core';
import { summarizeEvents } from './events.js';
import { summarizeGraphs } from './graph.js';
import { summarizeInteractions } from './interactions.js';
import { summarizeSequences } from './sequence.js';
import type { Summary } from './summary.js';
import { summarizeTable } from './table.js';

const summarizers: { readonly [Kind in DataKind]: (data: Dataset<Kind>) => Summary } = {
  events: summarizeEvents,
  graph: summarizeGraphs,
  interactions: summarizeInteractions,
  sequence: summarizeSequences,
  table: summarizeTable,
};

export const kinds = Object.keys(summarizers) as DataKind[];

export function summarize<Kind extends DataKind>(data: Dataset<Kind> & { kind: Kind }): Summary {
  return summarizers[data.kind](data);
}
