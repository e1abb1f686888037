import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';

const generated = new URL('../generated/', import.meta.url);

function entryFor(page) {
  const [, text] = /^# (.*)$/m.exec(readFileSync(new URL(`${page}.md`, generated), 'utf8'));
  return { text: text.replace('@orrery-ml/', ''), link: `/${page}` };
}

const pagesIn = (folder) =>
  readdirSync(new URL(folder, generated))
    .filter((name) => name.endsWith('.md') && name !== 'index.md')
    .map((name) => `${folder}/${name.slice(0, -'.md'.length)}`);

/** The pages of docs/, in the order in which the README's last table lists them. */
function manual() {
  const readme = readFileSync(new URL('index.md', generated), 'utf8');
  return pagesIn('docs').sort(
    (a, b) => readme.lastIndexOf(`${a}.md`) - readme.lastIndexOf(`${b}.md`),
  );
}

export default defineConfig({
  title: 'Orrery',
  description: 'Recent research models for graphs, sequences, event streams and longitudinal data.',
  base: process.env.ORRERY_SITE_BASE ?? '/',
  srcDir: 'generated',
  outDir: 'dist',
  cacheDir: 'node_modules/.cache/vitepress',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/docs/choosing-a-model' },
      { text: 'API', link: '/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/api/': pagesIn('api').map(entryFor),
      '/': [
        { text: 'Manual', items: manual().map(entryFor) },
        { text: 'Plugins', items: pagesIn('docs/plugins').map(entryFor) },
      ],
    },
    search: { provider: 'local' },
  },
  vite: { worker: { format: 'es' }, build: { target: 'es2022', chunkSizeWarningLimit: 2000 } },
});
