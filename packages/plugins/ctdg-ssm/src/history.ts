import { pairKey, type StreamState } from '@orrery-ml/core';

const NONE = -1;
const FIELDS = [
  'ends',
  'older',
  'newer',
  'latest',
  'previous',
  'linkedAt',
  'newest',
  'degrees',
] as const;

/**
 * When each pair last met, and each node's neighbours in the order of recency. Pair p has the halves
 * 2p and 2p + 1, one in the list of each end. It takes O(nodes + pairs), however often they meet.
 */
export class History {
  readonly #pairs = new Map<number, number>();
  readonly #lists: Record<(typeof FIELDS)[number], number[]>;

  constructor(state?: StreamState) {
    const read = (name: string): number[] => Array.from(state?.[`history.${name}`] ?? []);
    this.#lists = {
      // By half: its node, and its place in that node's list.
      ends: read('ends'),
      older: read('older'),
      newer: read('newer'),
      // By pair: its last two different times, and that of its edge, if it has one.
      latest: read('latest'),
      previous: read('previous'),
      linkedAt: read('linkedAt'),
      // By node.
      newest: read('newest'),
      degrees: read('degrees'),
    };
    const { ends } = this.#lists;
    for (let half = 0; half < ends.length; half += 2)
      this.#pairs.set(pairKey(ends[half], ends[half + 1]), half / 2);
  }

  state(): StreamState {
    return Object.fromEntries(
      FIELDS.map((name) => [`history.${name}`, Float64Array.from(this.#lists[name])]),
    );
  }

  /** The time since the pair last met strictly before `time`, or infinity. Links and negatives share it. */
  gap(u: number, v: number, time: number): number {
    const pair = this.#pairs.get(pairKey(u, v));
    if (pair === undefined) return Infinity;
    const { latest, previous } = this.#lists;
    return time - (latest[pair] < time ? latest[pair] : previous[pair]);
  }

  /** Notes a meeting for `gap`, at once. It becomes an edge only with `link`. */
  meet(u: number, v: number, time: number): void {
    const { ends, older, newer, latest, previous, linkedAt, newest, degrees } = this.#lists;
    const pair = this.#pairs.get(pairKey(u, v));
    if (pair !== undefined) {
      if (time > latest[pair]) previous[pair] = latest[pair];
      latest[pair] = time;
      return;
    }
    this.#pairs.set(pairKey(u, v), latest.push(time) - 1);
    previous.push(-Infinity);
    linkedAt.push(-Infinity);
    ends.push(u, v);
    older.push(NONE, NONE);
    newer.push(NONE, NONE);
    while (newest.length <= Math.max(u, v)) degrees[newest.push(NONE) - 1] = 0;
  }

  isLinked(u: number, v: number): boolean {
    const pair = this.#pairs.get(pairKey(u, v));
    return pair !== undefined && this.#lists.linkedAt[pair] > -Infinity;
  }

  degree(node: number): number {
    return this.#lists.degrees.at(node) ?? 0;
  }

  /** Makes two nodes that have met each other's most recent neighbours. A node is not its own. */
  link(u: number, v: number, time: number): void {
    const pair = this.#pairs.get(pairKey(u, v));
    if (pair === undefined || u === v) return;
    this.#detach(pair);
    const { ends, older, newer, linkedAt, newest, degrees } = this.#lists;
    for (let half = 2 * pair; half <= 2 * pair + 1; half++) {
      const node = ends[half];
      older[half] = newest[node];
      newer[half] = NONE;
      if (newest[node] !== NONE) newer[newest[node]] = half;
      newest[node] = half;
      degrees[node]++;
    }
    linkedAt[pair] = time;
  }

  /** Deletes an edge, or with `v` = -1 all the edges of `u`. */
  unlink(u: number, v: number): void {
    if (v < 0) while (this.degree(u) > 0) this.#detach(this.#lists.newest[u] >> 1);
    const pair = v < 0 ? undefined : this.#pairs.get(pairKey(u, v));
    if (pair !== undefined) this.#detach(pair);
  }

  /** Visits a node's neighbours from the most recent, for as long as `visit` returns true. */
  forEachNeighbor(node: number, visit: (neighbor: number, time: number) => boolean): void {
    const { ends, older, linkedAt, newest } = this.#lists;
    let half = newest.at(node) ?? NONE;
    while (half !== NONE && visit(ends[half ^ 1], linkedAt[half >> 1])) half = older[half];
  }

  #detach(pair: number): void {
    const { ends, older, newer, linkedAt, newest, degrees } = this.#lists;
    if (linkedAt[pair] === -Infinity) return;
    for (let half = 2 * pair; half <= 2 * pair + 1; half++) {
      if (older[half] !== NONE) newer[older[half]] = newer[half];
      if (newer[half] === NONE) newest[ends[half]] = older[half];
      else older[newer[half]] = older[half];
      degrees[ends[half]]--;
    }
    linkedAt[pair] = -Infinity;
  }
}
