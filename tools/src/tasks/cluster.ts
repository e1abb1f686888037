import { graphDataset, Rng, type GraphDataset, type GraphInput, type Split } from '@orrery-ml/core';
import { range } from '../statistics.js';

const COMMUNITIES = 6;
const [LEAST_NODES, MOST_NODES] = [5, 34];
const [CHANCE_INSIDE, CHANCE_BETWEEN] = [0.55, 0.25];

function clusterGraph(rng: Rng): GraphInput {
  // The first member of each community carries its number; shuffling then hides which that is.
  const nodes = rng.shuffled(
    range(COMMUNITIES).flatMap((community) =>
      range(LEAST_NODES + rng.integer(MOST_NODES - LEAST_NODES + 1)).map((member) => ({
        community,
        clue: member === 0 ? community + 1 : 0,
      })),
    ),
  );
  const chance = (u: number, v: number): number =>
    nodes[u].community === nodes[v].community ? CHANCE_INSIDE : CHANCE_BETWEEN;
  return {
    nodeCount: nodes.length,
    edges: nodes.flatMap((_, u) =>
      range(u)
        .filter((v) => rng.uniform() < chance(u, v))
        .map((v) => [u, v]),
    ),
    nodeCategories: nodes.map(({ clue }) => clue),
    nodeTargets: { community: nodes.map(({ community }) => String(community + 1)) },
  };
}

/**
 * CLUSTER: a stochastic block model of six communities, in each of which one node is labelled.
 * Every node must name its community.
 */
export function cluster(train: number, held: number): { data: GraphDataset; split: Split } {
  const rng = new Rng('cluster');
  const rows = range(train + 2 * held);
  function* graphs(): Generator<GraphInput> {
    for (let i = 0; i < rows.length; i++) yield clusterGraph(rng);
  }
  return {
    data: graphDataset(graphs()),
    split: {
      train: rows.slice(0, train),
      validation: rows.slice(train, train + held),
      test: rows.slice(train + held),
    },
  };
}
