import type { DataKind } from '@orrery-ml/core';
import { eventPipeline } from './events/pipeline.js';
import { graphPipeline } from './graph/pipeline.js';
import { interactionPipeline } from './interactions/pipeline.js';
import type { Pipeline } from './pipeline.js';
import { sequencePipeline } from './sequence/pipeline.js';
import { tablePipeline } from './table/pipeline.js';

const pipelines: { readonly [Kind in DataKind]: Pipeline<Kind> } = {
  events: eventPipeline,
  graph: graphPipeline,
  interactions: interactionPipeline,
  sequence: sequencePipeline,
  table: tablePipeline,
};

/** The caller sees to it that the data and the record that it passes on are of this kind. */
export const pipelineOf = (kind: DataKind): Pipeline<DataKind> => pipelines[kind];
