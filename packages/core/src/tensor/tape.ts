// The parts of tfjs's gradient tape that its types hide. tfjs is pinned to one version for them.
import { tf } from '@orrery-ml/backend';

export interface TapeNode {
  readonly id: number;
  readonly kernelName: string;
  /** When `gradient` is called, only the inputs whose gradients are wanted are left here. */
  readonly inputs: Record<string, tf.Tensor>;
  readonly outputs: tf.Tensor[];
  /** Disposed when the tape is done with the node. */
  readonly saved: { dispose(): void }[];
  readonly gradient?: (dys: (tf.Tensor | null)[]) => Partial<Record<string, () => tf.Tensor>>;
}

interface Recorder {
  readonly state: { activeTape: TapeNode[] | null; nextTapeNodeId: number };
  isTapeOn(): boolean;
  startTape(): void;
  endTape(): void;
}

export function recorder(): Recorder {
  return tf.engine() as unknown as Recorder;
}
