import fc from 'fast-check';

/** Short by default; `ORRERY_FUZZ_RUNS=100000 npm test` makes it long. */
const numRuns = Number(process.env.ORRERY_FUZZ_RUNS ?? 100);
/** A parser that takes this long on a few hundred bytes has hung. */
const HANG_MILLISECONDS = 20_000;

const TOKENS = [
  '\n',
  ',',
  ';',
  '\t',
  ' ',
  '"',
  ':',
  '[',
  ']',
  '{',
  '}',
  '(',
  ')',
  '<',
  '>',
  '*',
  '+',
  '#',
  '@',
  '-1',
  '0',
  '1e999',
  '99999999',
  'NaN',
  'null',
  '__proto__',
  '\0',
  'é',
];

const insertion = fc.oneof(
  fc.constantFrom(...TOKENS, '').map((token) => Buffer.from(token)),
  fc.uint8Array({ maxLength: 4 }),
  fc.constant(Buffer.of(255, 255, 255, 127)),
);
/** Without a count to remove, as many bytes go as come, which keeps a binary file's offsets. */
const edit = fc.record({
  at: fc.nat(),
  remove: fc.constantFrom(undefined, undefined, 0, 1, 3, 20, Infinity),
  insertion,
});

function edited(sample, edits) {
  return edits.reduce((bytes, { at, remove, insertion: added }) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([
      bytes.subarray(0, start),
      added,
      bytes.subarray(start + (remove ?? added.length)),
    ]);
  }, Buffer.from(sample));
}

/** Gives `parse` seeded corruptions of a sound sample. Each must end in a value or an OrreryError. */
export async function fuzz(sample, parse) {
  await parse(Buffer.from(sample));
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (edits) => {
      const [bytes, start] = [edited(sample, edits), performance.now()];
      try {
        await parse(bytes);
      } catch (error) {
        if (error.name !== 'OrreryError')
          throw new Error(`${error} on ${JSON.stringify(bytes.toString('latin1'))}`, {
            cause: error,
          });
      }
      if (performance.now() - start > HANG_MILLISECONDS) throw new Error('The parser hung.');
    },
  );
  await fc.assert(property, { seed: 1, numRuns, endOnFailure: true, includeErrorInReport: true });
}
