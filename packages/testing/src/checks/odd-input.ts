import type { DataKind, DataKinds } from '@orrery-ml/core';
import { demandClose, demandFinite } from '../assert.js';
import type { Subject } from '../subject.js';

/** An odd input must give finite outputs and gradients, alone and between two others. */
export function demandHandled<Kind extends DataKind>(
  subject: Subject<Kind>,
  odd: DataKinds[Kind]['input'],
): Promise<void> {
  return subject.withShakenModel((model) => {
    const items = model.encode([subject.inputs[0], odd, subject.inputs[1]]);
    const alone = items.map((item) => subject.outputsOf(model.network, [item]));
    demandFinite(alone[1], 'The outputs');
    demandClose(subject.outputsOf(model.network, items), alone.flat(), 'In a batch and alone');
    for (const batch of [[items[1]], items]) {
      for (const [name, values] of subject.gradientsOf(model.network, batch, true))
        demandFinite(values, `The gradients of "${name}"`);
    }
  });
}
