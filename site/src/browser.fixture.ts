import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const root = fileURLToPath(new URL('../..', import.meta.url));

export const chromiumPath =
  process.env.ORRERY_CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find((file) => existsSync(file));
if (!chromiumPath) console.warn('The tests in a browser are skipped: chromium is not installed.');

export const launch = () =>
  chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic'] });

/** A page, and what went wrong on it: its errors, and any request that is not for `origin`. */
export async function watchedPage(browser, origin) {
  const page = await browser.newPage();
  page.setDefaultTimeout(100_000);
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => {
    if (!request.url().startsWith(origin) && !/^(data|blob):/.test(request.url()))
      faults.push(request.url());
  });
  return { page, faults };
}

const folders = readdirSync(join(root, 'packages/plugins')).map((name) => `plugins/${name}`);
export const plugins = await Promise.all(
  ['chem', ...folders].map(
    async (folder) =>
      (await import(pathToFileURL(join(root, 'packages', folder, 'dist/index.js')).href)).default,
  ),
);
export const fixtures = join(root, 'tools', 'fixtures');
