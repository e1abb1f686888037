const paths = Array.from({ length: 40 }, (_, i) => {
  const nodeCount = 2 + (i % 6);
  return {
    nodeCount,
    edges: Array.from({ length: nodeCount - 1 }, (_, j) => [j, j + 1]),
    y: nodeCount - 0.5,
  };
});

/** Small data files for the command line. */
export const dataFiles = {
  'graphs.jsonl': paths.map((graph) => JSON.stringify(graph)).join('\n'),
  'molecules.csv': `smiles,y\n${paths.map(({ nodeCount, y }) => `${'C'.repeat(nodeCount)}O,${y}`).join('\n')}`,
};

/** A program that trains spn through the library, and prints its test error and its backend. */
export const trainingProgram = (options = '{ maxHops: 3 }') => `
import { createRegistry, graphDataset } from '@orrery-ml/core';
import { spn } from '@orrery-ml/spn';
import { fit } from '@orrery-ml/train';

const graphs = ${JSON.stringify(paths.map(({ y, ...graph }) => ({ ...graph, targets: { y } })))};
const data = graphDataset(graphs);
const run = await fit(createRegistry().use(spn), { model: 'spn', options: ${options}, data });
const layers = run.model.network.hopWeights().length;
console.log(JSON.stringify({ rmse: run.test.rmse, backend: run.backend.name, layers }));
`;
