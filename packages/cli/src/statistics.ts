export const total = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0);

export const mean = (values: readonly number[]): number => total(values) / values.length;

/** Of a sample; NaN for fewer than two values. */
export function deviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(total(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

const FEW_DEGREES = [12.706, 4.303, 3.182, 2.776];

/** Whether a paired t-test tells the two apart, at 5% on both sides. Never with one pair. */
export function differsClearly(a: readonly number[], b: readonly number[]): boolean {
  const differences = a.map((value, i) => value - b[i]);
  const degrees = differences.length - 1;
  const critical = FEW_DEGREES.at(degrees - 1) ?? 1.96 + 2.37 / degrees + 3.4 / degrees ** 2;
  const standardError = deviation(differences) / Math.sqrt(differences.length);
  return Math.abs(mean(differences)) > critical * standardError;
}
