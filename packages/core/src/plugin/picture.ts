/** One mark of a {@link Chart}. */
export interface ChartPoint {
  /** Text makes the axis one of categories, in the order in which they come. */
  readonly x: number | string;
  readonly y: number;
  /** Marks of one series share a colour, and lines join them. */
  readonly series?: string;
  /** The ends of a band or an error bar. */
  readonly lower?: number;
  readonly upper?: number;
}

/** Numbers against numbers or categories. */
export interface Chart {
  readonly type: 'lines' | 'points' | 'bars';
  readonly title?: string;
  /** The names of the axes, and of the legend. Without the last there is no legend. */
  readonly x: string;
  readonly y: string;
  readonly series?: string;
  readonly values: readonly ChartPoint[];
  /** Dots on top, such as the measurements along a forecast. */
  readonly dots?: readonly ChartPoint[];
  /** A dashed line to compare with, such as a diagonal or the unit circle. */
  readonly guide?: readonly (readonly [x: number, y: number])[];
  /** Gives both axes one range. */
  readonly square?: boolean;
}

/** What to mark on a graph. */
export interface GraphMarks {
  /** `[N]`, from 0 to 1: how strongly each node is shaded. */
  readonly nodeWeights?: ArrayLike<number>;
  /** One node that stands out from the rest. */
  readonly focus?: number;
  /** The numbers of the edges to stress. */
  readonly edges?: readonly number[];
}

/** One of the example graphs, as a molecule if it is one. */
export interface GraphDrawing extends GraphMarks {
  readonly type: 'graph';
  readonly title?: string;
  /** A position among the examples. */
  readonly example: number;
}

/** Something to see of a trained model. It is plain data, which a report draws. */
export interface Picture {
  readonly title: string;
  /** How to read it, in a sentence or two. */
  readonly caption: string;
  /** Side by side. More types may be added. */
  readonly panels: readonly (Chart | GraphDrawing)[];
}
