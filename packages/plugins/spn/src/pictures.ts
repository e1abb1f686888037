import type { Picture } from '@orrery-ml/core';
import type { SpnNetwork } from './network.js';

export function hopWeightPictures(network: SpnNetwork): Picture[] {
  const values = network
    .hopWeights()
    .flatMap((weights, layer) =>
      weights.map((y, hop) => ({ x: String(hop + 1), y, series: String(layer + 1) })),
    );
  return [
    {
      title: 'Hop weights',
      caption: 'How much each layer listens to the nodes at each distance. Its weights sum to 1.',
      panels: [{ type: 'bars', x: 'distance', y: 'weight', series: 'layer', values }],
    },
  ];
}
