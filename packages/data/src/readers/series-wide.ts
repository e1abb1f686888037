import { OrreryError, SequenceDatasetBuilder, type Reader } from '@orrery-ml/core';
import { readColumn } from '../cells.js';
import { checkRow, isTable, readTable } from '../table.js';
import { chooseTargets, splitsInTable, targetReader } from '../targets.js';
import { idColumnOf, layoutOf, numberedColumns } from './series-layout.js';

export const wideSeriesReader: Reader = {
  name: 'series-wide',
  kind: 'sequence',
  description: 'a table with a row for each series, and numbered columns for its steps',
  recognises: async (source, options) =>
    (await isTable(source)) &&
    layoutOf(await readTable(source, options), options) !== 'long' &&
    'perhaps',
  async read(source, options) {
    const table = await readTable(source, options);
    const { columns } = numberedColumns(table);
    if (columns.length === 0)
      throw new OrreryError(
        'data',
        `${table.source} needs numbered columns for the steps, such as t1, t2, t3.`,
      );
    const steps = columns.map((column) =>
      readColumn(table, column, { ...options, targetType: 'number' }),
    );
    const chosen = chooseTargets(table, options, [...columns, idColumnOf(table, options) ?? -1]);
    const targets = chosen.targets.map(
      (target) => [target.name, targetReader(table, target, options)] as const,
    );
    const builder = new SequenceDatasetBuilder({
      source: table.source,
      skipInvalid: options.skipInvalid,
    });
    table.places.forEach((place, row) => {
      builder.add(place, () => {
        checkRow(table, row);
        const values = steps.map(({ read }) => read(row) as number | null);
        while (values.at(-1) === null) values.pop();
        return {
          values,
          targets: Object.fromEntries(targets.map(([name, read]) => [name, read(row)])),
        };
      });
    });
    const layout = `Each row is a series, from "${steps[0].name}" to "${steps[steps.length - 1].name}".`;
    return {
      ...builder.finish(),
      table: { columns: table.columns, rows: table.rows },
      targetChoices: chosen.choices,
      splits: splitsInTable(table),
      notes: [...(table.notes ?? []), layout, ...chosen.notes],
    };
  },
};
