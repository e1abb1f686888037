// A whole program as a user would write it, which opens a saved SPN and predicts for one molecule.
// It prints that prediction, and then the milliseconds of one for each molecule of a second file.
import { readFileSync } from 'node:fs';
import { createRegistry, type GraphInput } from '@orrery-ml/core';
import { spn } from '@orrery-ml/spn';
import { loadModel } from '@orrery-ml/train/node';

const PASSES = 10;

const [modelFile, firstFile, allFile] = process.argv.slice(2);
const read = (file: string): GraphInput[] => JSON.parse(readFileSync(file, 'utf8')) as GraphInput[];

const model = await loadModel(createRegistry().use(spn), modelFile);
console.log(JSON.stringify(await model.predict(read(firstFile))));

const graphs = process.argv.length > 4 ? read(allFile) : [];
const times: number[] = [];
for (let pass = 0; pass < PASSES; pass++) {
  for (const graph of graphs) {
    const start = performance.now();
    await model.predict([graph]);
    times.push(performance.now() - start);
  }
}
console.log(JSON.stringify(times));
