import { GraphBatch, parseOptions, Rng, routines, tf, valueAndGradients } from '@orrery-ml/core';
import type {
  GraphDataset,
  FeatureSchema,
  GraphNetwork,
  GraphSignature,
  Registry,
  Scalar,
} from '@orrery-ml/core';
import { adjacency, regressionLoss, shellTable } from '@orrery-ml/nn';
import { AdamW } from '@orrery-ml/train';
import { range } from '../statistics.js';
import type { Case } from './peer.js';

/** A network for regression on `data`, with its optimiser. */
export class Learner {
  readonly options: Record<string, unknown>;
  readonly signature: GraphSignature;
  readonly network: GraphNetwork;
  readonly #optimizer: AdamW;
  readonly #pass = { training: true, rng: new Rng('pass') };

  constructor(registry: Registry, model: string, options: object, data: GraphDataset) {
    const { definition } = registry.get('models', model);
    const signature = {
      ...data.schema,
      kind: 'graph',
      task: 'regression',
      level: 'graph',
      outputs: 1,
    } as const;
    this.signature = signature;
    const given = parseOptions(model, definition.options, options);
    this.options = definition.resolve?.(given, signature, data.items) ?? given;
    this.network = definition.build(this.options, signature, new Rng('weights')) as GraphNetwork;
    this.#optimizer = new AdamW(this.network);
  }

  loss(batch: GraphBatch): Scalar {
    return regressionLoss(
      this.network.forward(batch, this.#pass),
      batch.graphs.map(({ targets }) => targets[0]),
    );
  }

  step(batch: GraphBatch): void {
    this.#optimizer.minimize(() => this.loss(batch));
  }
}

/** A batch as plain arrays. Codes are rows of one table for all columns, and edges run both ways. */
export interface PlainBatch {
  readonly graphOf: number[];
  readonly sources: number[];
  readonly destinations: number[];
  readonly nodeCodes: number[][];
  readonly edgeCodes: number[][];
  readonly nodeLevels: number;
  readonly edgeLevels: number;
  readonly shellOffsets: number[];
  readonly shellNodes: number[];
  readonly targets: number[];
}

export interface StepDescription {
  readonly kind: 'step';
  readonly model: string;
  readonly options: Record<string, unknown>;
  readonly weights: Record<string, { shape: readonly number[]; values: ArrayLike<number> }>;
  readonly trained: string[];
  readonly batch: PlainBatch;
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

const owners = (offsets: Int32Array): number[] =>
  range(offsets.length - 1).flatMap((i) => range(offsets[i + 1] - offsets[i]).fill(i));

function plainBatch(batch: GraphBatch, { schema }: GraphDataset, maxHops: number): PlainBatch {
  const { offsets, neighbors, edges } = batch.derive(adjacency);
  const shells = shellTable(batch, maxHops);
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
    shellOffsets: [...shells.offsets],
    shellNodes: [...shells.indices],
    targets: batch.graphs.map(({ targets }) => targets[0]),
  };
}

/** One training step, Adam included, of a 4-layer model on a batch that is already assembled. */
export function stepCase(
  registry: Registry,
  data: GraphDataset,
  model: string,
  width: number,
  graphs: number,
): Case {
  const learner = new Learner(registry, model, { width, layers: 4 }, data);
  const { network, options } = learner;
  const batch = new GraphBatch(new Rng('sample').shuffled(data.items).slice(0, graphs));
  const trained = network.parameters();
  const description: StepDescription = {
    kind: 'step',
    model,
    options,
    weights: Object.fromEntries(network.getWeights()),
    trained: [...trained.keys()],
    batch: plainBatch(batch, data, Number(options.maxHops ?? 1)),
  };
  const results: Case['results'] = {};
  tf.tidy(() => {
    const { value, gradients } = valueAndGradients(
      () => learner.loss(batch),
      [...trained.values()],
    );
    results.loss = value.dataSync();
    description.trained.forEach((name, i) => (results[name] = gradients[i]?.dataSync() ?? []));
  });
  return {
    description,
    results,
    work() {
      learner.step(batch);
    },
  };
}

/** The three products of a dense layer of 3,000 rows and 128 channels. */
export const productForms = {
  'X·W': { m: 3000, n: 128, k: 128, transposeA: false, transposeB: false },
  'dY·Wᵀ': { m: 3000, n: 128, k: 128, transposeA: false, transposeB: true },
  'Xᵀ·dY': { m: 128, n: 128, k: 3000, transposeA: true, transposeB: false },
};

export function productCase(form: (typeof productForms)[keyof typeof productForms]): Case {
  const { m, n, k, transposeA, transposeB } = form;
  const rng = new Rng('product');
  const [a, b] = [m * k, k * n].map((length) => Float32Array.from({ length }, () => rng.normal()));
  const args = { ...form, a, b, out: new Float32Array(m * n) };
  const work = (): void => {
    routines.matmul(args);
  };
  work();
  const matrices = {
    a: { shape: transposeA ? [k, m] : [m, k], values: a },
    b: { shape: transposeB ? [n, k] : [k, n], values: b },
  };
  return {
    description: { kind: 'product', transposeA, transposeB, ...matrices },
    results: { product: args.out },
    work,
  };
}
