import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { moleculesFromSmiles } from '@orrery-ml/chem';
import { createRegistry } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { modelFromBytes } from '@orrery-ml/train';
import { loadModel } from '@orrery-ml/train/node';
import { zipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../scripts/serve.mjs';
import { chromiumPath, fixtures, launch, plugins, watchedPage } from './browser.fixture.js';

const registry = plugins.reduce((all, plugin) => all.use(plugin), createRegistry());
const cases = Object.entries(JSON.parse(readFileSync(join(fixtures, 'cases.json'), 'utf8')));

/** A data file as it is dropped; a folder as a zip. */
function dropped(path) {
  if (!statSync(path).isDirectory()) return path;
  const names = readdirSync(path, { recursive: true }).filter((name) =>
    statSync(join(path, name)).isFile(),
  );
  const zip = zipSync(
    Object.fromEntries(names.map((name) => [name, readFileSync(join(path, name))])),
  );
  return { name: 'data.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) };
}

describe.skipIf(!chromiumPath)('the playground', () => {
  let site, browser, page, faults;

  async function settled(id, pattern) {
    const status = page.locator(`#${id}`);
    await status
      .filter({ hasText: pattern })
      .or(page.locator(`#${id}.error`))
      .waitFor();
    expect(await status.textContent()).toMatch(pattern);
    return status.textContent();
  }

  async function downloaded(button) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
    return readFileSync(await download.path());
  }

  async function predicted(data) {
    await page.setInputFiles('#data-file', data);
    await settled('prediction-status', /^Made/);
    return JSON.parse(await downloaded('#download-predictions'));
  }

  beforeAll(async () => {
    [site, browser] = await Promise.all([serve(0), launch()]);
    ({ page, faults } = await watchedPage(browser, site.url));
    await page.goto(`${site.url}playground.html`);
  }, 120_000);
  afterEach(() => expect(faults).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    site?.server.close();
  });

  it('should start on WebAssembly, with no special headers', async () => {
    await settled('training-status', /Ready, on the wasm backend/);
    expect(await page.evaluate('crossOriginIsolated')).toBe(false);
  });

  it('should stay responsive while it trains, stop, and give the model', async () => {
    await page.fill('#epochs', '100000');
    await page.click('#train');
    await settled('training-status', /^Epoch/);
    // However slow the machine, a free page draws many frames in an epoch, and a blocked one none.
    const framesInFourEpochs = await page.evaluate(`(async () => {
      const epochs = () => document.querySelector('#curve polyline').points.length;
      let frames = 0;
      for (const last = epochs() + 4; epochs() < last; frames++) await new Promise(requestAnimationFrame);
      return frames;
    })()`);
    expect(framesInFourEpochs).toBeGreaterThan(4);
    await page.click('#stop');
    await settled('training-status', /Stopped in epoch \d+.*On test data: rmse/);
    expect(modelFromBytes(registry, await downloaded('#download')).name).toBe('spn');
  });

  it('should train on a dropped table of SMILES, and keep its text as text', async () => {
    const rows = Array.from({ length: 30 }, (_, i) => `${'C'.repeat(1 + (i % 9))}O,${(i % 9) / 2}`);
    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'mine.csv'));
        return transfer;
      },
      `smiles,<i>size\n${rows.join('\n')}\nC1CC,1\n`,
    );
    await page.dispatchEvent('label:has(#training-file)', 'drop', { dataTransfer });
    await settled('training-status', /mine.csv has 30 rows, and 1 more that cannot/);
    await page.fill('#epochs', '3');
    await page.click('#train');
    await settled('training-status', /Trained for 3 epochs/);

    const model = modelFromBytes(registry, await downloaded('#download'));
    const buffer = Buffer.from('smiles\nCCO\nc1ccccc1\n');
    expect(await predicted({ name: 'new.csv', mimeType: 'text/csv', buffer })).toBeNearThroughout(
      await model.predict(await moleculesFromSmiles(['CCO', 'c1ccccc1'])),
      1e-4,
    );
    expect(await page.textContent('#predictions')).toContain('predicted <i>size');
  });

  it('should refuse a file that is no model, by name', async () => {
    await page.setInputFiles('#model-file', join(fixtures, 'cases.json'));
    await settled('prediction-status', /^cases.json is/);
  });

  it.each(cases)('should predict as Node does, with %s', async (name, flags) => {
    const file = join(fixtures, 'models', `${name}.safetensors`);
    const path = join(fixtures, 'data', /--data (\S+)/.exec(flags)[1]);
    const model = await loadModel(registry, file);
    const inNode = await model.predict(await readDataset(registry, path, model.readOptions));
    await page.setInputFiles('#model-file', file);
    await settled('prediction-status', /^Opened/);
    expect(await predicted(dropped(path))).toBeNearThroughout(inNode, 1e-4);
  });

  it('should lead to the manual and the reference', async () => {
    await page.getByRole('link', { name: 'API', exact: true }).first().click();
    await page.getByRole('link', { name: '@orrery-ml/train' }).click();
    await page.getByText('Trains a registered model.').waitFor();
    await page.getByRole('link', { name: 'Manual', exact: true }).first().click();
    await page.getByRole('heading', { name: 'Choosing a model' }).waitFor();
  });
});
