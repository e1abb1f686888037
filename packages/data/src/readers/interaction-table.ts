// A table with a row for each timed edge, as a dataset.
import { InteractionDatasetBuilder, OrreryError } from '@orrery-ml/core';
import type { InteractionDataset, ReadOptions } from '@orrery-ml/core';
import { isGap, readColumn } from '../cells.js';
import { featureColumns } from '../feature-columns.js';
import { checkRow, chooseColumn, columnsNamed, findColumn, type Table } from '../table.js';
import { chooseTargets, splitsInTable, targetReader } from '../targets.js';
import { readTimes } from '../times.js';
import { idOf } from './edge-lists.js';
import { endColumns } from './edge-table.js';

export const TIME = /^(t|ts|time|time[ _]?stamp|date|datetime)$/;
const TIMELINE = /^(timeline|sequence)([ _]?id)?$/;
const ACTION = /^(action|op|operation)$/;
const [ADDS, DELETES] = [/^(|add|insert|\+)$/i, /^(delete|remove|-)$/i];
/** Never features: they number the rows, or hold labels that were not asked for. */
const NO_FEATURE = /^(id|idx|index|unnamed: 0(\.1)?|label|state_label|class|y)$/i;
const OF_SOURCE = /^(?:source|src)[_ .](.+)$/i;
const DESTINATION_PREFIXES = ['target', 'destination', 'dst'];

/** Features that are kept apart from the table, by the text of a cell. */
interface Lookup {
  readonly width: number;
  rowOf(cell: string): number[];
}

/** What a format knows beyond its table. */
export interface Attachments {
  /** The columns of the two ends, by position or name. */
  readonly ends?: readonly (number | string)[];
  /** Put before the ids of sources and of destinations. */
  readonly prefixes?: readonly string[];
  /** By the column `idx`. */
  readonly edges?: Lookup;
  /** By id. */
  readonly nodes?: Lookup;
}

function endsOf(table: Table, { ends }: Attachments): number[] {
  const found =
    ends?.map((end) => (typeof end === 'string' ? findColumn(table, end) : end)) ??
    endColumns(table);
  if (found) return found;
  throw new OrreryError(
    'data',
    `${table.source} needs a header with the columns "source", "target" and "time".`,
  );
}

/** A column of additions and deletions. One with other words in most rows is a feature. */
function actionColumn(table: Table): number | undefined {
  const column = chooseColumn(table, undefined, ACTION);
  if (column === undefined) return undefined;
  const known = table.rows.filter((row) =>
    [ADDS, DELETES].some((word) => word.test(row[column].trim())),
  );
  return 2 * known.length > table.rows.length ? column : undefined;
}

function isDeletion(action: string): boolean {
  if (ADDS.test(action) || DELETES.test(action)) return DELETES.test(action);
  throw new OrreryError(
    'data',
    `the action "${action.slice(0, 40)}" is unknown. Write add or delete.`,
  );
}

/** Pairs of columns such as source_age and target_age. */
function nodeColumns(
  table: Table,
  taken: readonly unknown[],
): { name: string; columns: number[] }[] {
  return table.columns.flatMap((header, column) => {
    const name = OF_SOURCE.exec(header)?.[1];
    if (name === undefined || taken.includes(column)) return [];
    const spelt = (prefix: string): string => prefix + header.slice(-name.length - 1);
    const other = DESTINATION_PREFIXES.flatMap((prefix) => columnsNamed(table, spelt(prefix))).at(
      0,
    );
    return other === undefined || taken.includes(other) ? [] : [{ name, columns: [column, other] }];
  });
}

const numbered = (stem: string, count = 0): string[] =>
  Array.from({ length: count }, (_, i) => `${stem} ${i}`);

/** Targets are read only if they are named: without any, the links themselves are predicted. */
export function interactionsFromTable(
  table: Table,
  options: ReadOptions,
  attached: Attachments = {},
): InteractionDataset {
  const ends = endsOf(table, attached);
  const time = chooseColumn(table, options.time, TIME);
  if (time === undefined)
    throw new OrreryError('data', `${table.source} has no column of times. Name it with --time.`);
  const [timeline, action] = [chooseColumn(table, options.id, TIMELINE), actionColumn(table)];
  const roles = [...ends, time, timeline ?? -1, action ?? -1];
  const { targets, choices } = chooseTargets(table, { target: options.target ?? [] }, roles);
  const misused = targets.find(({ column }) => roles.includes(column));
  if (misused) {
    throw new OrreryError(
      'option',
      `${table.source}: the column "${misused.name}" defines the interactions, and cannot be a target. To predict links, leave out --target.`,
    );
  }
  const taken = [...roles, ...targets.map(({ column }) => column)];
  const excluded = (options.exclude ?? []).flatMap((name) => columnsNamed(table, name));
  const ofNodes = nodeColumns(table, [...taken, ...excluded]);
  const passedOver = [...table.columns.keys()].filter((i) => NO_FEATURE.test(table.columns[i]));
  const features = featureColumns(
    table,
    [...taken, ...passedOver, ...ofNodes.flatMap(({ columns }) => columns)],
    options,
  );
  const asNumbers = { decimal: options.decimal, targetType: 'number' } as const;
  const nodeReaders = ofNodes.map(({ columns }) =>
    columns.map((column) => readColumn(table, column, asNumbers).read),
  );
  const targetReaders = targets.map(
    (target) => [target.name, targetReader(table, target, options)] as const,
  );
  const times = readTimes(table, time, options);
  const index = attached.edges ? findColumn(table, 'idx') : -1;

  const builder = new InteractionDatasetBuilder({
    source: table.source,
    skipInvalid: options.skipInvalid,
    edgeColumns: {
      ...features.names,
      real: [...features.names.real, ...numbered('feature', attached.edges?.width)],
    },
    nodeColumns: {
      real: [
        ...ofNodes.map(({ name }) => name),
        ...numbered('node feature', attached.nodes?.width),
      ],
    },
  });
  table.rows.forEach((cells, row) => {
    // "NA" and "null" could be names, so only an empty cell is no id.
    function idAt(end: number): string {
      const id = idOf(cells[ends[end]].trim());
      return id && (attached.prefixes?.[end] ?? '') + id;
    }
    const featuresAt = (end: number): (number | null)[] => [
      ...nodeReaders.map((readers) => readers[end](row) as number | null),
      ...(attached.nodes?.rowOf(cells[ends[end]]) ?? []),
    ];
    builder.add(table.places[row], () => {
      checkRow(table, row);
      const deletes = action !== undefined && isDeletion(cells[action].trim());
      const deletesNode = deletes && isGap(cells[ends[1]].trim());
      return {
        source: idAt(0),
        destination: deletesNode ? undefined : idAt(1),
        time: times.read(row),
        deletes,
        features: [...features.values(row), ...(attached.edges?.rowOf(cells[index]) ?? [])],
        categories: features.categories(row),
        sourceFeatures: featuresAt(0),
        destinationFeatures: deletesNode ? undefined : featuresAt(1),
        timeline: timeline === undefined ? undefined : cells[timeline].trim(),
        targets:
          targets.length > 0
            ? Object.fromEntries(targetReaders.map(([name, read]) => [name, read(row)]))
            : undefined,
      };
    });
  });

  const data = builder.finish();
  const isSorted = data.items.every(({ rows }) =>
    rows.every((row, i) => i === 0 || row > rows[i - 1]),
  );
  return {
    ...data,
    table: { columns: table.columns, rows: table.rows },
    targetChoices: choices,
    splits: splitsInTable(table),
    keys: { id: options.id, time: options.time },
    notes: [
      ...(table.notes ?? []),
      ...(times.areDates ? ['Dates became seconds.'] : []),
      ...(isSorted ? [] : ['The rows were put in the order of time.']),
      ...(timeline === undefined
        ? []
        : [`The column "${table.columns[timeline]}" tells the timelines apart.`]),
    ],
  };
}
