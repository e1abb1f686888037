import { factorial } from './silu-series.js';

/** The exponents of x and y. */
export type Monomial = readonly [number, number];

/**
 * The monomials of a truncated polynomial. The constant comes first, each monomial after its
 * divisors, and those that an activation must produce last.
 */
export interface Basis {
  readonly monomials: readonly Monomial[];
  /** The position of the first monomial to produce. */
  readonly firstOutput: number;
  readonly degrees: readonly number[];
  /** For each monomial, the positions of each pair of factors whose second is not constant. */
  readonly factors: readonly (readonly (readonly [number, number])[])[];
}

function basisOf(given: readonly Monomial[], produced: readonly Monomial[]): Basis {
  const monomials = [[0, 0] as const, ...given, ...produced];
  const position = (a: number, b: number): number =>
    monomials.findIndex(([x, y]) => x === a && y === b);
  return {
    monomials,
    firstOutput: 1 + given.length,
    degrees: monomials.map(([a, b]) => a + b),
    factors: monomials.map(([a, b]) =>
      monomials.flatMap(([x, y], j) =>
        j > 0 && x <= a && y <= b ? [[position(a - x, b - y), j] as const] : [],
      ),
    ),
  };
}

const exponents = (order: number): number[] => Array.from({ length: order }, (_, i) => i + 1);

/** x to x^m. */
export function pureBasis(order: number): Basis {
  return basisOf(
    [],
    exponents(order).map((a) => [a, 0]),
  );
}

/** The powers of x and those of y, which are given, and then x^a y^b for a, b = 1..m. */
export function mixedBasis(order: number): Basis {
  const powers = exponents(order);
  return basisOf(
    [...powers.map((a) => [a, 0] as const), ...powers.map((b) => [0, b] as const)],
    powers.flatMap((a) => powers.map((b) => [a, b] as const)),
  );
}

/** a! · b! for each monomial produced: what turns its coefficient into a derivative. */
export function derivativeScales({ monomials, firstOutput }: Basis): number[] {
  return monomials.slice(firstOutput).map(([a, b]) => factorial(a) * factorial(b));
}
