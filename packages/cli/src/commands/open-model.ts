import type { TrainedModel } from '@orrery-ml/train';
import { loadModel } from '@orrery-ml/train/node';
import { parseAssignment } from '../assignments.js';
import type { Context } from '../context.js';

/** A saved model, with the changes that `--set` asks for. */
export async function openModel(
  { registry }: Context,
  run: string,
  set: readonly string[] = [],
): Promise<TrainedModel> {
  const model = await loadModel(registry, run);
  return set.length === 0 ? model : model.adjusted(Object.fromEntries(set.map(parseAssignment)));
}
