import type { Answer, Call } from './client.js';
import { Engine } from './engine.js';

const send = (message: Answer): void => {
  postMessage(message);
};

const engine = new Engine((epoch) => {
  send({ epoch });
});

async function answer({ id, method, argument }: Call): Promise<Answer> {
  try {
    return {
      id,
      result: await (engine[method] as (value: unknown) => unknown).call(engine, argument),
    };
  } catch (error) {
    return { id, error: (error as Error).message };
  }
}

addEventListener('message', ({ data }: MessageEvent<Call>) => void answer(data).then(send));
