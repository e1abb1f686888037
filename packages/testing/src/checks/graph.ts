import { parseOptions, Rng, type Graph, type GraphInput } from '@orrery-ml/core';
import type { TrainedModel } from '@orrery-ml/train';
import { demand, demandClose, demandFinite, largest } from '../assert.js';
import { range, relabelled, withFeatures } from '../graphs.js';
import { gradientsOf, outputsOf, type Checks, type Subject } from '../subject.js';

const MIN_UNAMBIGUOUS = 3;
const DRAWS = 200;
const STANDARD_ERRORS = 5;

interface Relabelling {
  readonly originals: Graph[];
  readonly copies: Graph[];
  /** Puts the originals' outputs in the order of the copies'. */
  readonly reorder: (outputs: number[]) => number[];
}

function relabel(model: TrainedModel, graphs: readonly GraphInput[]): Relabelling {
  const rng = new Rng('relabelling');
  const orders = graphs.map(({ nodeCount }) => rng.shuffled(range(nodeCount)));
  const { level, outputs: width } = model.signature;
  let start = 0;
  const rows = orders.flatMap((order, graph) => {
    if (level === 'graph') return [graph];
    start += order.length;
    return order.map((node) => start - order.length + node);
  });
  return {
    originals: model.encode(graphs),
    copies: model.encode(graphs.map((graph, i) => relabelled(graph, orders[i], rng))),
    reorder: (outputs) => rows.flatMap((row) => outputs.slice(row * width, (row + 1) * width)),
  };
}

/** Over many draws of the model's randomness, each output's difference must average to zero. */
function demandSameInDistribution(
  subject: Subject,
  model: TrainedModel,
  { originals, copies, reorder }: Relabelling,
): void {
  const { definition, variant } = subject;
  let scale = 0;
  const differences = range(DRAWS).map((seed) => {
    const options = parseOptions(definition.name, definition.options, {
      ...model.options,
      ...variant.exempt?.relabelling?.reseed?.(seed),
    });
    const network = definition.build(options, model.signature, new Rng(0));
    network.setWeights(model.network.getWeights());
    const [before, after] = [
      reorder(outputsOf(network, originals, seed)),
      outputsOf(network, copies, seed),
    ];
    network.dispose();
    scale = Math.max(scale, largest(before));
    return after.map((value, i) => value - before[i]);
  });
  differences[0].forEach((_, output) => {
    const mean = differences.reduce((sum, draw) => sum + draw[output], 0) / DRAWS;
    const variance =
      differences.reduce((sum, draw) => sum + (draw[output] - mean) ** 2, 0) / (DRAWS - 1);
    const allowed = STANDARD_ERRORS * Math.sqrt(variance / DRAWS) + 1e-3 * scale;
    demand(
      Math.abs(mean) <= allowed,
      `Relabelling moves the mean of output ${output} by ${mean}, where chance explains ${allowed}.`,
    );
  });
}

/** An odd graph must give finite outputs and gradients, alone and between two others. */
function handles(nodeCount: number, edges: number[][]): Checks[string] {
  return (subject) =>
    subject.withShakenModel((model) => {
      const odd = subject.adapt(withFeatures(nodeCount, edges, new Rng('odd graph')));
      const graphs = model.encode([subject.graphs[0], odd, subject.graphs[1]]);
      const alone = graphs.map((graph) => outputsOf(model.network, [graph]));
      demandFinite(alone[1], 'The outputs');
      demandClose(outputsOf(model.network, graphs), alone.flat(), 'In a batch and alone');
      for (const batch of [[graphs[1]], graphs]) {
        for (const [name, values] of gradientsOf(model.network, batch, true))
          demandFinite(values, `The gradients of "${name}"`);
      }
    });
}

export const graphChecks: Checks = {
  'is unchanged by relabelling nodes': (subject) =>
    subject.withShakenModel((model) => {
      if (subject.variant.exempt?.relabelling) {
        demandSameInDistribution(subject, model, relabel(model, subject.graphs.slice(0, 3)));
        return;
      }
      const graphs = subject.graphs.filter(
        (graph) => subject.variant.exempt?.ambiguous?.holdsFor(graph) ?? true,
      );
      demand(
        graphs.length >= MIN_UNAMBIGUOUS,
        `Only ${graphs.length} sample graphs pass holdsFor, which is too few to check.`,
      );
      const { originals, copies, reorder } = relabel(model, graphs);
      demandClose(
        outputsOf(model.network, copies),
        reorder(outputsOf(model.network, originals)),
        'Before and after relabelling',
      );
    }),
  'handles a graph without nodes': handles(0, []),
  'handles one node': handles(1, []),
  'handles no edges': handles(4, []),
  'handles isolated nodes': handles(5, [
    [1, 2],
    [2, 3],
  ]),
  'handles several components': handles(7, [
    [0, 1],
    [1, 2],
    [0, 2],
    [3, 4],
    [5, 6],
  ]),
  'handles self-loops': handles(3, [
    [0, 0],
    [0, 1],
    [1, 2],
    [2, 2],
  ]),
  'handles repeated edges': handles(3, [
    [0, 1],
    [0, 1],
    [1, 2],
    [0, 1],
  ]),
};
