import { Module, tf } from '@orrery-ml/core';
import type { Features, GraphBatch, GraphSchema, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import {
  activate,
  aggregate,
  concatColumns,
  FeatureEncoder,
  hasFeatures,
  laplacianModes,
  Linear,
  simpleAdjacency,
} from '@orrery-ml/nn';
import type { EncoderOptions } from '@orrery-ml/nn';

const LAPLACIAN_MODES = 10;
export const LAPLACIAN_WIDTH = 16;
export const laplacian = laplacianModes({ count: LAPLACIAN_MODES });

/** Linear(gelu(e)), where e is a sum of embeddings plus a linear map of the real features. */
class FeatureMlp extends Module {
  readonly features: FeatureEncoder;
  /** Absent where e is used bare. */
  readonly linear: Linear | undefined;

  constructor(options: EncoderOptions, isBare: boolean, rng: Rng) {
    super();
    this.features = new FeatureEncoder(options, rng);
    if (!isBare) this.linear = new Linear({ inputs: options.width, outputs: options.width }, rng);
  }

  forward(features: Features, rows: number): Tensor2D {
    const encoded = this.features.forward(features, rows);
    return this.linear?.forward(activate(encoded, 'geluTanh')) ?? encoded;
  }
}

export interface GredEncoderOptions {
  readonly width: number;
  readonly encoder: 'mlp' | 'bare';
  readonly embeddingDeviation: number;
  readonly edgeFeatures: boolean;
  readonly laplacian: boolean;
}

/** `[N, modes]`. An eigenvector's sign means nothing, so in training each gets one at random. */
function eigenvectors(batch: GraphBatch, { training, rng }: Pass): Tensor2D {
  const vectors = batch.derive(laplacian).vectors.slice();
  for (let graph = 0; training && graph < batch.graphs.length; graph++) {
    const [first, end] = batch.nodeOffsets.subarray(graph);
    for (let mode = 0; mode < LAPLACIAN_MODES; mode++) {
      if (rng.uniform() < 0.5) continue;
      for (let node = first; node < end; node++) vectors[node * LAPLACIAN_MODES + mode] *= -1;
    }
  }
  return tf.tensor2d(vectors, [batch.nodeCount, LAPLACIAN_MODES]);
}

/** Each node's features, plus the mean of its edges', beside its Laplacian encoding if it has one. */
export class GredEncoder extends Module {
  readonly nodes: FeatureMlp;
  readonly edges: FeatureMlp | undefined;
  readonly positions: Linear | undefined;

  constructor(options: GredEncoderOptions, { nodes, edges }: GraphSchema, rng: Rng) {
    super();
    const shared = {
      width: options.width - (options.laplacian ? LAPLACIAN_WIDTH : 0),
      deviation: options.embeddingDeviation,
    };
    this.nodes = new FeatureMlp({ ...shared, schema: nodes }, options.encoder === 'bare', rng);
    if (options.edgeFeatures && hasFeatures(edges))
      this.edges = new FeatureMlp({ ...shared, schema: edges }, false, rng);
    if (options.laplacian)
      this.positions = new Linear({ inputs: LAPLACIAN_MODES, outputs: LAPLACIAN_WIDTH }, rng);
  }

  /** @returns `[N, F]` */
  forward(batch: GraphBatch, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      let h = this.nodes.forward(batch.nodeFeatures, batch.nodeCount);
      if (this.edges) {
        const { offsets, edges } = batch.derive(simpleAdjacency);
        const incidence = {
          rows: batch.nodeCount,
          columns: batch.edgeCount,
          offsets,
          indices: edges,
        };
        h = tf.add(
          h,
          aggregate(incidence, this.edges.forward(batch.edgeFeatures, batch.edgeCount), 'mean'),
        );
      }
      return this.positions
        ? concatColumns([h, this.positions.forward(eigenvectors(batch, pass))])
        : h;
    });
  }
}
