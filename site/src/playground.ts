// Wires the controls of playground.md to the worker.
import type { EpochRecord, Metrics, Prediction } from '@orrery-ml/train';
import { Client } from './client.js';
import { curveMarkup, rounded, showPredictions } from './views.js';

interface Controls {
  'training-file': HTMLInputElement;
  target: HTMLSelectElement;
  model: HTMLSelectElement;
  epochs: HTMLInputElement;
  train: HTMLButtonElement;
  stop: HTMLButtonElement;
  download: HTMLButtonElement;
  'training-status': HTMLElement;
  curve: SVGElement;
  'model-file': HTMLInputElement;
  'data-file': HTMLInputElement;
  'prediction-status': HTMLElement;
  'download-predictions': HTMLButtonElement;
  predictions: HTMLTableElement;
}

type Find = <Id extends keyof Controls>(id: Id) => Controls[Id];

const scores = (metrics: Metrics = {}): string =>
  Object.entries(metrics)
    .map(([name, value]) => `${name} ${rounded(value as number)}`)
    .join(', ');

function download(name: string, contents: BlobPart): void {
  const link = Object.assign(document.createElement('a'), { download: name });
  link.href = URL.createObjectURL(new Blob([contents]));
  link.click();
  URL.revokeObjectURL(link.href);
}

/** Shows `meanwhile`, and then what the work has to say, or its error. */
async function reporting(
  status: HTMLElement,
  meanwhile: string,
  work: () => Promise<string>,
): Promise<void> {
  Object.assign(status, { textContent: meanwhile, className: '' });
  try {
    status.textContent = await work();
  } catch (error) {
    Object.assign(status, { textContent: (error as Error).message, className: 'error' });
  }
}

/** A file may be chosen, or dropped anywhere in the input's frame. */
function onFile(input: HTMLInputElement, take: (file: File) => Promise<void>): void {
  input.onchange = () => input.files?.length && take(input.files[0]);
  const frame = input.closest('label') ?? input;
  frame.ondragover = () => false;
  frame.ondrop = ({ dataTransfer }) => {
    input.files = dataTransfer?.files ?? null;
    input.dispatchEvent(new Event('change'));
    return false;
  };
}

function offer(
  select: HTMLSelectElement,
  names: readonly string[],
  chosen: string | undefined,
): void {
  select.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
}

function wireTraining(find: Find, client: Client, history: EpochRecord[]): void {
  const status = find('training-status');
  let file: File | undefined;
  onFile(find('training-file'), (given) =>
    reporting(status, `Reading ${given.name}…`, async () => {
      const { rows, skipped, targets } = await client.call('inspect', given);
      file = given;
      offer(find('target'), targets, targets.at(-1));
      find('target').closest('label')?.removeAttribute('hidden');
      return `${given.name} has ${rows} rows${skipped > 0 ? `, and ${skipped} more that cannot be read` : ''}.`;
    }),
  );
  function setTraining(isOn: boolean): void {
    for (const id of ['train', 'model-file', 'training-file'] as const) find(id).disabled = isOn;
    find('stop').disabled = !isOn;
  }
  find('train').onclick = async () => {
    history.length = 0;
    setTraining(true);
    await reporting(status, 'Preparing…', async () => {
      const [model, target] = [find('model').value, find('target').value || undefined];
      const epochs = find('epochs').valueAsNumber;
      const { summary, test } = await client.call('train', { model, epochs, file, target });
      find('download').disabled = false;
      return `${summary} On test data: ${scores(test)}.`;
    });
    setTraining(false);
  };
  find('stop').onclick = () => client.call('stop');
  find('download').onclick = async () => {
    download('model.safetensors', new Uint8Array(await client.call('save')));
  };
}

function wirePrediction(find: Find, client: Client): void {
  const status = find('prediction-status');
  let predictions: Prediction[] = [];
  function show(given: Prediction[]): void {
    predictions = given;
    showPredictions(find('predictions'), given);
    find('download-predictions').disabled = given.length === 0;
  }
  onFile(find('model-file'), (file) =>
    reporting(status, `Opening ${file.name}…`, async () => {
      show([]);
      find('data-file').value = '';
      return `Opened ${await client.call('load', file)}. Now drop the data.`;
    }),
  );
  onFile(find('data-file'), (file) =>
    reporting(status, 'Predicting…', async () => {
      show([]);
      show(await client.call('predict', file));
      return `Made ${predictions.length} predictions. The first are below.`;
    }),
  );
  find('download-predictions').onclick = () => {
    download('predictions.json', JSON.stringify(predictions));
  };
}

/** @returns A function that ends the worker. */
export function startPlayground(page: HTMLElement): () => void {
  const find = ((id) => page.querySelector(`#${id}`)) as Find;
  const history: EpochRecord[] = [];
  const client = new Client((record) => {
    history.push(record);
    find('curve').innerHTML = curveMarkup(history);
    find('curve').removeAttribute('hidden');
    find('training-status').textContent =
      `Epoch ${record.epoch}: validation ${scores(record.validation)}`;
  });
  wireTraining(find, client, history);
  wirePrediction(find, client);
  void reporting(find('training-status'), 'Loading…', async () => {
    const { backend, models } = await client.call('start');
    offer(find('model'), models, 'spn');
    find('train').disabled = false;
    return `Ready, on the ${backend} backend.`;
  });
  return () => {
    client.close();
  };
}
