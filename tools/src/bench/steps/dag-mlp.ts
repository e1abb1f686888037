import { adjacency } from '@orrery-ml/nn';
import { moleculeCase } from '../molecule-case.js';
import type { Bench } from '../section.js';
import type { TrainingCase } from '../training-case.js';

export default function dagMlpCase(bench: Bench): TrainingCase {
  return moleculeCase(bench, 'dag-mlp', {
    inputs: (batch, { transforms: [mergeDag] }) => ({
      dag: batch.derive(mergeDag),
      edgeOf: batch.derive(adjacency).edges,
    }),
  });
}
