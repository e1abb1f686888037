import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { configureBackend, describeChoices, OrreryError } from '@orrery-ml/core';
import { DataFolder } from '../datasets.js';
import { script } from '../script.js';
import { workspaceRegistry } from '../workspace.js';
import type { Figure, Recipe } from './recipe.js';

async function loadRecipes(): Promise<Recipe[]> {
  const folder = new URL('recipes/', import.meta.url);
  const modules = readdirSync(folder).map(
    (file) => import(new URL(file, folder).href) as Promise<{ recipes: Recipe[] }>,
  );
  return (await Promise.all(modules)).flatMap(({ recipes }) => recipes);
}

/** Prints the figure, and tells whether it is within its bounds. NaN never is. */
function report(recipe: string, { name, value, atLeast, atMost, detail }: Figure): boolean {
  const isReached = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bounds = [
    atLeast !== undefined && `≥ ${atLeast}`,
    atMost !== undefined && `≤ ${atMost}`,
  ].filter(Boolean);
  const verdict =
    bounds.length > 0 ? `, needs ${bounds.join(' and ')}: ${isReached ? 'reached' : 'MISSED'}` : '';
  const shown = Number.isInteger(value) ? value : Number(value.toPrecision(4));
  console.log(`${recipe}: ${name} ${shown}${verdict}${detail ? ` (${detail})` : ''}`);
  return isReached;
}

export const main = script(async (args) => {
  const options = { data: { type: 'string' }, threads: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const recipes = await loadRecipes();
  if (positionals.length === 0) {
    console.log(
      'Usage: npm run reproduce -- NAME... [--data DIR] [--threads N]   (NAME may be "all")\n',
    );
    for (const { name, description } of recipes) console.log(`${name.padEnd(24)}${description}`);
    return 0;
  }
  const chosen = positionals.flatMap((name) => {
    const found = recipes.filter((recipe) => name === 'all' || recipe.name === name.toLowerCase());
    if (found.length > 0) return found;
    throw new OrreryError(
      'option',
      `There is no recipe "${name}". ${describeChoices(
        recipes.map((each) => each.name),
        name,
      )}`,
    );
  });

  const backend = configureBackend({
    threads: values.threads === undefined ? undefined : Number(values.threads),
  });
  const registry = await workspaceRegistry();
  let misses = 0;
  for (const recipe of chosen) {
    console.error(`${recipe.name}: ${recipe.description}, on the ${backend.name} backend`);
    const started = performance.now();
    const figures = await recipe.run({ registry, folder: new DataFolder(registry, values.data) });
    misses += figures.filter((figure) => !report(recipe.name, figure)).length;
    console.error(`  took ${Math.round((performance.now() - started) / 1000)} s`);
  }
  return misses > 0 ? 1 : 0;
});
