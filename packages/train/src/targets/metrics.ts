/** In original units, or from 0 to 1. With several targets, each is the mean over them. */
export interface Metrics {
  readonly rmse?: number;
  readonly mae?: number;
  readonly accuracy?: number;
  /** The area under the ROC curve. */
  readonly auc?: number;
  /** Average precision. For boxes, its mean over overlaps from 0.5 to 0.95. */
  readonly ap?: number;
  /** For links: the mean reciprocal rank of an interaction among its negatives. */
  readonly mrr?: number;
  /** For boxes: average precision at an overlap (intersection over union) of 0.5. */
  readonly ap50?: number;
  /** For a point: the share found within so many pixels. `rmse` and `mae` are of the distance. */
  readonly within3?: number;
  readonly within5?: number;
  readonly within10?: number;
  /** For tables: the share of the values that lie in their intervals. */
  readonly coverage?: number;
  /** For tables: the mean negative log density of a value. */
  readonly nll?: number;
}

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function regressionMetrics(
  predicted: readonly number[],
  actual: readonly number[],
): Metrics {
  const errors = predicted.map((value, i) => value - actual[i]);
  return {
    rmse: Math.sqrt(mean(errors.map((error) => error * error))),
    mae: mean(errors.map(Math.abs)),
  };
}

export function accuracy(predicted: readonly number[], actual: readonly number[]): number {
  return mean(predicted.map((value, i) => (value === actual[i] ? 1 : 0)));
}

/** Walks the scores from the highest, a group of ties at a time. With one class, neither exists. */
export function rankingMetrics(scores: readonly number[], labels: readonly number[]): Metrics {
  const positives = labels.reduce((count, label) => count + label, 0);
  const negatives = labels.length - positives;
  if (positives === 0 || negatives === 0) return {};
  const order = scores.map((_, i) => i).sort((a, b) => scores[b] - scores[a]);
  let auc = 0;
  let ap = 0;
  let found = 0;
  for (let start = 0, end = 0; start < order.length; start = end) {
    let tiedPositives = 0;
    do tiedPositives += labels[order[end++]];
    while (end < order.length && scores[order[end]] === scores[order[start]]);
    auc += (end - start - tiedPositives) * (found + tiedPositives / 2);
    found += tiedPositives;
    ap += (tiedPositives * found) / end;
  }
  return { auc: auc / (positives * negatives), ap: ap / positives };
}

/** Each metric's mean over the targets that have it. */
export function averageMetrics(perTarget: readonly Metrics[]): Metrics {
  const entries = (['rmse', 'mae', 'accuracy', 'auc', 'ap'] as const).flatMap((name) => {
    const values = perTarget.flatMap((metrics) => metrics[name] ?? []);
    return values.length > 0 ? [[name, mean(values)] as const] : [];
  });
  return Object.fromEntries(entries);
}
