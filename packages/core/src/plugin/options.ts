import type { z } from 'zod';
import { describeChoices, OrreryError } from '../errors.js';

/** The one declaration of a set of options: a zod object with defaults and descriptions. */
export type OptionsSchema = z.ZodObject;

function valueAt(given: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce(
    (value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key],
    given,
  );
}

/** Fills in defaults. An unknown or bad option throws an `option` error that names `owner`. */
export function parseOptions<Schema extends OptionsSchema>(
  owner: string,
  schema: Schema,
  given: unknown = {},
): z.output<Schema> {
  const known = Object.keys(schema.shape);
  const names = typeof given === 'object' && given !== null ? Object.keys(given) : [];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new OrreryError(
      'option',
      `${owner} has no option "${unknown}". ${describeChoices(known, unknown)}`,
    );
  }
  const result = schema.safeParse(given);
  if (result.success) return result.data;

  const [{ path, message }] = result.error.issues;
  if (path.length === 0) throw new OrreryError('option', `${owner}: ${message}.`);
  const value = valueAt(given, path);
  const shown =
    typeof value === 'number' || value === undefined ? String(value) : JSON.stringify(value);
  throw new OrreryError(
    'option',
    `${owner}: the option "${path.join('.')}" cannot be ${shown}. ${message}.`,
  );
}
