import { OrreryError, type Tensor } from '@orrery-ml/core';

/** Throws unless `x` is a matrix with these sizes; `undefined` accepts any. */
export function checkMatrix(
  owner: string,
  x: Tensor,
  rows: number | undefined,
  width?: number,
): void {
  const [actualRows, actualWidth] = x.shape;
  if (x.rank === 2 && (rows ?? actualRows) === actualRows && (width ?? actualWidth) === actualWidth)
    return;
  const wanted = `[${rows ?? 'any'}, ${width ?? 'any'}]`;
  throw new OrreryError(
    'data',
    `${owner} needs a tensor of shape ${wanted}, not [${x.shape.join(', ')}].`,
  );
}
