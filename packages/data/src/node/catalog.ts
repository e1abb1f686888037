import { describeChoices, OrreryError } from '@orrery-ml/core';

/** Where a named dataset is published. */
export interface Publication {
  /** The publisher's folder, without a slash at the end. */
  readonly origin: string;
  readonly collection: string;
  readonly file: string;
  /** Of the file as it is published, where it is known. */
  readonly md5?: string;
  /** The usual targets, where the file has several columns that could be. */
  readonly target?: readonly string[];
}

type Entry = Pick<Publication, 'file' | 'md5' | 'target'>;

const TOX21_TASKS =
  'NR-AR NR-AR-LBD NR-AhR NR-Aromatase NR-ER NR-ER-LBD NR-PPAR-gamma SR-ARE SR-ATAD5 SR-HSE SR-MMP SR-p53';

const moleculeNet = new Map<string, Entry>([
  [
    'esol',
    {
      file: 'delaney-processed.csv',
      md5: '0c90a51668d446b9e3ab77e67662bd1c',
      target: ['measured log solubility in mols per litre'],
    },
  ],
  ['freesolv', { file: 'SAMPL.csv', target: ['expt'] }],
  [
    'lipophilicity',
    { file: 'Lipophilicity.csv', md5: '85a0e1cb8b38b0dfc3f96ff47a57f0ab', target: ['exp'] },
  ],
  ['bbbp', { file: 'BBBP.csv', md5: '66286cb9e6b148bd75d80c870df580fb', target: ['p_np'] }],
  ['bace', { file: 'bace.csv', target: ['Class'] }],
  ['hiv', { file: 'HIV.csv', target: ['HIV_active'] }],
  ['clintox', { file: 'clintox.csv.gz', target: ['FDA_APPROVED', 'CT_TOX'] }],
  ['tox21', { file: 'tox21.csv.gz', target: TOX21_TASKS.split(' ') }],
]);

function ofMoleculeNet(name: string): Entry {
  const entry = moleculeNet.get(name.toLowerCase());
  if (entry) return entry;
  throw new OrreryError(
    'option',
    `MoleculeNet has no "${name}" that is known here. ${describeChoices([...moleculeNet.keys()], name)}`,
  );
}

const collections = new Map<string, readonly [origin: string, entryOf: (name: string) => Entry]>([
  ['tu', ['https://www.chrsmrrs.com/graphkerneldatasets', (name) => ({ file: `${name}.zip` })]],
  ['moleculenet', ['https://deepchemdata.s3-us-west-1.amazonaws.com/datasets', ofMoleculeNet]],
  [
    'ucr',
    ['https://timeseriesclassification.com/aeon-toolkit', (name) => ({ file: `${name}.zip` })],
  ],
  [
    'snap',
    [
      'https://snap.stanford.edu/data',
      (name) => ({ file: /\.(csv|txt)$/.test(name) ? `${name}.gz` : `${name}.txt.gz` }),
    ],
  ],
]);

/** Nothing unless the text has the form `collection:name`, with a collection that is known. */
export function publicationOf(text: string): Publication | undefined {
  const colon = text.indexOf(':');
  const [collection, name] = [
    text.slice(0, Math.max(colon, 0)).toLowerCase(),
    text.slice(colon + 1),
  ];
  const known = collections.get(collection);
  if (!known) return undefined;
  // The name becomes part of an address and of a path in the cache.
  if (!/^\w[\w.-]{0,99}$/.test(name))
    throw new OrreryError(
      'option',
      `"${text}" is no name of a dataset. Use letters, digits, hyphens and underscores, as in tu:NCI1.`,
    );
  const [origin, entryOf] = known;
  return { origin, collection, ...entryOf(name) };
}
