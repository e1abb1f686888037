// A report as plain data. All its text is text: only `html.ts` writes markup.
import type { Chart } from '@orrery-ml/core';

export interface Image {
  readonly type: 'image';
  readonly title?: string;
  readonly svg: string;
}

/** `counts[actual][predicted]` */
export interface Confusion {
  readonly type: 'confusion';
  readonly title?: string;
  readonly classes: readonly string[];
  readonly counts: readonly (readonly number[])[];
}

export type Panel = Chart | Confusion | Image;

export interface Table {
  readonly type: 'table';
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | Image)[])[];
}

export type Block =
  | Table
  | { readonly type: 'text' | 'code'; readonly text: string }
  | { readonly type: 'list'; readonly items: readonly string[] }
  | { readonly type: 'panels'; readonly panels: readonly Panel[] };

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export interface Report {
  readonly title: string;
  readonly summary: string;
  readonly sections: readonly Section[];
}

export const text = (content: string): Block => ({ type: 'text', text: content });

export const captioned = (title: string, caption: string, panels: readonly Panel[]): Section => ({
  title,
  blocks: [text(caption), { type: 'panels', panels }],
});

/** At most `count` of the items, at even intervals, with the first and the last. */
export function thinned<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  const step = (items.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, i) => items[Math.round(i * step)]);
}
