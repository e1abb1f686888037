// What the playground shows: the curve, and the predictions.
import type { EpochRecord, Prediction } from '@orrery-ml/train';

const PLOT = { left: 56, right: 670, top: 24, bottom: 212 };
const SERIES = [
  { name: 'training loss', field: 'trainLoss', colour: '#4c78a8' },
  { name: 'validation loss', field: 'validationLoss', colour: '#f58518' },
] as const;
const SHOWN_ROWS = 20;

export const rounded = (value: number): string => String(Number(value.toPrecision(4)));

/** The loss by epoch, on a log scale. Only numbers go into this markup. */
export function curveMarkup(history: readonly EpochRecord[]): string {
  const logOf = (loss = NaN): number => Math.log(Math.max(loss, 1e-9));
  const logs = SERIES.flatMap(({ field }) => history.map((record) => logOf(record[field])));
  const [low, high] = [Math.min, Math.max].map((end) => end(...logs.filter(Number.isFinite)));
  const { left, right, top, bottom } = PLOT;
  const xOf = (i: number): number => left + ((right - left) * i) / Math.max(history.length - 1, 1);
  const yOf = (log: number): number => bottom - ((bottom - top) * (log - low)) / (high - low || 1);
  const lines = SERIES.map(({ name, field, colour }, place) => {
    const points = history.flatMap((record, i) =>
      record[field] === undefined ? [] : `${xOf(i)},${yOf(logOf(record[field]))}`,
    );
    const label = `<text x="${left + 110 * place}" y="12" fill="${colour}">${name}</text>`;
    return `<polyline stroke="${colour}" points="${points.join(' ')}"/>${label}`;
  });
  const ends = [low, high].map(
    (log) =>
      `<text x="${left - 6}" y="${yOf(log) + 4}" text-anchor="end">${Math.exp(log).toPrecision(2)}</text>`,
  );
  return `${lines.join('')}${ends.join('')}
    <polyline stroke="#888" points="${left},${top} ${left},${bottom} ${right},${bottom}"/>
    <text x="${right}" y="${bottom + 18}" text-anchor="end">epoch ${history.length}</text>`;
}

function cellsOf({ row, node, step, values, boxes, error }: Prediction): Record<string, unknown> {
  const predicted = Object.entries(values).map(
    ([name, value]) => [`predicted ${name}`, value] as const,
  );
  return { row, node, step, ...Object.fromEntries(predicted), boxes: boxes?.length, error };
}

export function showPredictions(table: HTMLTableElement, predictions: readonly Prediction[]): void {
  const rows = predictions.slice(0, SHOWN_ROWS).map(cellsOf);
  const names = [...new Set(rows.flatMap(Object.keys))].filter((name) =>
    rows.some((cells) => cells[name] !== undefined),
  );
  table.replaceChildren();
  const header = table.createTHead().insertRow();
  for (const name of names) header.appendChild(document.createElement('th')).textContent = name;
  const body = table.createTBody();
  for (const cells of rows) {
    const line = body.insertRow();
    for (const cell of names.map((name) => cells[name] as string | number | undefined))
      line.insertCell().textContent =
        typeof cell === 'number' && !Number.isInteger(cell) ? rounded(cell) : String(cell ?? '');
  }
}
