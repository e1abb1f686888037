import { DisjointSets, neighborsOf } from '../structure.js';
import { compareLists, type ColoredGraph } from './colors.js';
import { Partition } from './partition.js';
import { Trace } from './trace.js';

/** A numbering of all nodes. */
export interface Leaf {
  readonly order: Int32Array;
  /** The graph written in that numbering: equal certificates mean isomorphic graphs. */
  readonly certificate: Int32Array;
  /** The nodes that were individualised on the way. */
  readonly path: readonly number[];
}

/** The nodes that an automorphism moves, and where to. */
export interface Automorphism {
  readonly moved: Int32Array;
  readonly images: Int32Array;
}

/** A node of the search tree, with a child for each member of a cell. */
interface Branching {
  readonly cell: number;
  readonly mark: number;
  readonly traceLength: number;
  /** The last is on the present path. */
  readonly tried: number[];
}

/**
 * Individualisation and refinement (McKay and Piperno, "Practical graph isomorphism, II"). The
 * canonical leaf has the greatest trace, and among those the greatest certificate. Two leaves with
 * one certificate give an automorphism, and a branch that one maps to a finished branch is skipped.
 */
export class CanonicalSearch {
  /** After {@link run}, they generate the whole group. */
  readonly automorphisms: Automorphism[] = [];
  readonly #colored: ColoredGraph;
  readonly #spend: (steps: number) => void;
  readonly #partition: Partition;
  readonly #orbits: DisjointSets;
  readonly #trace = new Trace();
  readonly #stack: Branching[] = [];

  /** `spend` is told of all work, and may throw to end the search. */
  constructor(colored: ColoredGraph, spend: (steps: number) => void) {
    this.#colored = colored;
    this.#spend = spend;
    this.#partition = new Partition(colored);
    this.#orbits = new DisjointSets(colored.graph.nodeCount);
  }

  run(): Leaf {
    this.#descend();
    const first = this.#leaf();
    let best = first;
    this.#trace.keepAsBest();
    while (this.#stack.length > 0) {
      if (!this.#advance() || !this.#descend()) continue;
      const leaf = this.#leaf();
      const twin = [first, best].find(
        ({ certificate }) => compareLists(certificate, leaf.certificate) === 0,
      );
      if (twin) {
        this.#learnAutomorphism(twin, leaf);
      } else if (
        (this.#trace.compareWithBest() || compareLists(leaf.certificate, best.certificate)) > 0
      ) {
        best = leaf;
        this.#trace.keepAsBest();
      }
    }
    return best;
  }

  /** Follows first children. False if the trace rules the branch out before a leaf. */
  #descend(): boolean {
    const partition = this.#partition;
    for (let cell = partition.largestCell(); cell >= 0; cell = partition.largestCell()) {
      const branching = { cell, mark: partition.mark, traceLength: this.#trace.length, tried: [] };
      this.#stack.push(branching);
      if (!this.#enter(branching, partition.order[cell])) return false;
    }
    return true;
  }

  /** Enters the next child of the deepest branching, or drops that if it has none left. */
  #advance(): boolean {
    const branching = this.#stack[this.#stack.length - 1];
    this.#partition.undo(branching.mark);
    this.#trace.truncate(branching.traceLength);
    const node = this.#untriedNode(branching);
    if (node !== undefined) return this.#enter(branching, node);
    this.#stack.pop();
    return false;
  }

  #enter({ tried }: Branching, node: number): boolean {
    tried.push(node);
    const isPromising = this.#partition.individualize(node, this.#trace.record);
    this.#spend(this.#partition.work);
    this.#partition.work = 0;
    return isPromising;
  }

  /** A member of the cell that no known automorphism of the partition maps to a tried one. */
  #untriedNode({ cell, tried }: Branching): number | undefined {
    const { cellOf } = this.#partition;
    const members = this.#partition.members(cell);
    const orbits = this.#orbits;
    orbits.separate(members);
    let steps = members.length + 4 * tried.length;
    for (const { moved, images } of this.automorphisms) {
      let kept = 0;
      while (kept < moved.length && cellOf[moved[kept]] === cellOf[images[kept]]) kept++;
      steps += 1 + kept;
      if (kept < moved.length) continue;
      for (let i = 0; i < kept; i++)
        if (cellOf[moved[i]] === cell) orbits.join(moved[i], images[i]);
    }
    this.#spend(steps);
    for (const node of tried) orbits.join(node, tried[0]);
    const finished = orbits.find(tried[0]);
    return members.find((node) => orbits.find(node) !== finished);
  }

  /** Where the two paths part, the later branch mirrors the finished one, so it is left at once. */
  #learnAutomorphism(earlier: Leaf, later: Leaf): void {
    this.automorphisms.push({
      moved: earlier.order.filter((node, at) => node !== later.order[at]),
      images: later.order.filter((node, at) => node !== earlier.order[at]),
    });
    this.#stack.length = 1 + later.path.findIndex((node, depth) => node !== earlier.path[depth]);
  }

  /** For each position: its colour, its degree, then its neighbours in order with edge colours. */
  #leaf(): Leaf {
    const { graph, nodeColors, edgeColors } = this.#colored;
    const { offsets, neighbors, edges } = neighborsOf(graph);
    const order = this.#partition.order.slice();
    const certificate = new Int32Array(2 * (order.length + neighbors.length));
    const next = new Int32Array(order.length); // by node: where its list goes on
    let end = 0;
    for (const node of order) {
      const degree = offsets[node + 1] - offsets[node];
      certificate[end++] = nodeColors[node];
      certificate[end++] = degree;
      next[node] = end;
      end += 2 * degree;
    }
    order.forEach((node, at) => {
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        certificate[next[neighbors[entry]]++] = at;
        certificate[next[neighbors[entry]]++] = edgeColors[edges[entry]];
      }
    });
    this.#spend(2 * certificate.length);
    return { order, certificate, path: this.#stack.map(({ tried }) => tried[tried.length - 1]) };
  }
}
