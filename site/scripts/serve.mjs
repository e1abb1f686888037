// Serves the built site on loopback, as any static host would: with no special headers.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export async function serve(port) {
  const server = createServer(sirv(fileURLToPath(new URL('../dist', import.meta.url))));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.error((await serve(4173)).url);
