import type { Features } from './features.js';

type Values = Int32Array | Float32Array | Float64Array | Uint8Array;

export function runningTotals(counts: readonly number[]): Int32Array {
  const totals = new Int32Array(counts.length + 1);
  counts.forEach((count, i) => (totals[i + 1] = totals[i] + count));
  return totals;
}

export function joinValues<Part extends Values>(parts: readonly Part[]): Part {
  const Type = parts[0].constructor as new (length: number) => Part;
  const joined = new Type(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export const joinFeatures = (parts: readonly Features[]): Features =>
  parts.length === 1
    ? parts[0]
    : {
        categorical: joinValues(parts.map((part) => part.categorical)),
        real: joinValues(parts.map((part) => part.real)),
      };
