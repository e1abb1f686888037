import type { InteractionMemory, StreamState } from '@orrery-ml/core';
import type { Event } from './batch-graph.js';
import { History } from './history.js';
import { NodeStates, NodeTable } from './node-states.js';

export interface MemoryShape {
  readonly layers: number;
  readonly width: number;
  readonly nodeFeatures: number;
  /** The length of an event's features. */
  readonly eventFeatures: number;
}

/** The numbers of a saved event that come before its features. */
const HEAD = 5;

/** All that CTDG-SSM remembers. Time gaps follow each event, and the rest lags by the waiting ones. */
export class Memory implements InteractionMemory {
  readonly history: History;
  /** The states of the layers, and then the embeddings. */
  readonly states: NodeStates;
  /** As last given. */
  readonly nodeFeatures: NodeTable;
  waiting: Event[] = [];

  constructor({ layers, width, nodeFeatures, eventFeatures }: MemoryShape, state?: StreamState) {
    this.history = new History(state);
    this.states = new NodeStates(layers + 1, width, state);
    this.nodeFeatures = new NodeTable(nodeFeatures, state?.nodeFeatures);
    const saved = state?.waiting ?? [];
    for (let at = 0; at < saved.length; at += HEAD + eventFeatures) {
      const [source, destination, time, deletes, gap, ...features] = saved.slice(
        at,
        at + HEAD + eventFeatures,
      );
      this.waiting.push({ source, destination, time, deletes: deletes === 1, gap, features });
    }
  }

  state(): StreamState {
    const waiting = this.waiting.flatMap(
      ({ source, destination, time, deletes, gap, features }) => [
        ...[source, destination, time, Number(deletes), gap],
        ...Array.from(features),
      ],
    );
    return {
      ...this.history.state(),
      ...this.states.state(),
      nodeFeatures: this.nodeFeatures.copy(),
      waiting: Float64Array.from(waiting),
    };
  }

  receive({ source, destination, time, deletes, features }: Omit<Event, 'gap'>): Event {
    const gap = destination < 0 ? Infinity : this.history.gap(source, destination, time);
    if (!deletes) this.history.meet(source, destination, time);
    const event = { source, destination, time, deletes, gap, features };
    this.waiting.push(event);
    return event;
  }

  /** Makes edges of the waiting events, once the states have taken them in. */
  settle(): void {
    const { history, nodeFeatures } = this;
    for (const { source, destination, time, deletes, features } of this.waiting) {
      if (deletes) {
        history.unlink(source, destination);
        continue;
      }
      history.link(source, destination, time);
      nodeFeatures.write(source, features, 0);
      nodeFeatures.write(destination, features, nodeFeatures.width);
    }
    this.waiting = [];
  }
}
