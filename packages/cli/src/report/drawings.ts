// Small pictures of single items.
import type { Dataset, Graph, GraphMarks, SequenceDataset } from '@orrery-ml/core';
import { thinned, type Image } from './document.js';
import { layOut } from './layout.js';

const [WIDTH, HEIGHT, MARGIN] = [260, 180, 12];
const [MAX_NODES, MAX_STEPS, MAX_CHANNELS, MAX_PIXELS] = [120, 250, 3, 4096];
const COLOURS = { shade: '#f58c26', focus: '#73b3ff', lines: ['#4c78a8', '#f58518', '#54a24b'] };

const svgOf = (shapes: readonly string[], width = WIDTH, height = HEIGHT): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${(HEIGHT * width) / height}" height="${HEIGHT}" viewBox="0 0 ${width} ${height}">${shapes.join('')}</svg>`;

/** The values, moved and stretched to run from `low` to `high`. */
function spanning(values: readonly number[], low: number, high: number): number[] {
  const known = values.filter(Number.isFinite);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const share = (value: number): number => (most > least ? (value - least) / (most - least) : 0.5);
  return values.map((value) => Math.round(low + share(value) * (high - low)));
}

function graphSvg(graph: Graph, { nodeWeights, focus, edges = [] }: GraphMarks): string {
  const places = layOut(graph);
  const [xs, ys] = [WIDTH, HEIGHT].map((side, axis) =>
    spanning(places[axis], MARGIN, side - MARGIN),
  );
  const lines = Array.from(graph.sources, (u, edge) => {
    const v = graph.destinations[edge];
    const stroke = edges.includes(edge) ? `"${COLOURS.shade}" stroke-width="3"` : '"#999"';
    return `<path d="M${xs[u]} ${ys[u]}L${xs[v]} ${ys[v]}" stroke=${stroke}/>`;
  });
  const dots = xs.map((x, node) => {
    const circle = `<circle cx="${x}" cy="${ys[node]}" r="${graph.nodeCount > 40 ? 3 : 5}"`;
    const [fill, opacity] =
      node === focus ? [COLOURS.focus, 1] : [COLOURS.shade, nodeWeights?.[node] ?? 0];
    return `${circle} fill="#fff"/>${circle} fill="${fill}" fill-opacity="${opacity}" stroke="#555"/>`;
  });
  return svgOf([...lines, ...dots]);
}

function sequenceSvg({ items, schema }: SequenceDataset, item: number): string | undefined {
  const { length, features } = items[item];
  const width = schema.steps.real.length;
  if (width === 0 || length < 2) return undefined;
  const channel = (at: number): number[] =>
    Array.from({ length }, (_, step) => features.real[step * width + at]);
  const { grid } = schema;
  if (grid && length <= MAX_PIXELS) {
    const pixels = spanning(channel(0), 255, 0).map((grey, at) => {
      const place = `x="${at % grid.width}" y="${Math.floor(at / grid.width)}"`;
      return `<rect ${place} width="1.05" height="1.05" fill="rgb(${grey},${grey},${grey})"/>`;
    });
    return svgOf(pixels, grid.width, grid.height);
  }
  const lines = COLOURS.lines.slice(0, Math.min(width, MAX_CHANNELS)).map((colour, at) => {
    const ys = spanning(thinned(channel(at), MAX_STEPS), HEIGHT - MARGIN, MARGIN);
    const xs = spanning([...ys.keys()], MARGIN, WIDTH - MARGIN);
    const points = ys.flatMap((y, i) => (Number.isNaN(y) ? [] : `${xs[i]},${y}`)).join(' ');
    return `<polyline points="${points}" fill="none" stroke="${colour}" stroke-width="2"/>`;
  });
  return svgOf(lines);
}

/** A molecule, a small graph, a series or an image; nothing for any other item. */
export function drawItem(data: Dataset, item: number, marks: GraphMarks = {}): Image | undefined {
  let svg: string | undefined;
  if (data.kind === 'sequence') svg = sequenceSvg(data, item);
  if (data.kind === 'graph') {
    const graph = data.items[item];
    if (data.drawing) svg = data.drawing(item, marks);
    else if (graph.nodeCount <= MAX_NODES) svg = graphSvg(graph, marks);
  }
  return svg === undefined ? undefined : { type: 'image', svg };
}
