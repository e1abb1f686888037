import { ctnnWith, type CtnnPlugin } from './plugin.js';

export { coverage, stretch, treeCover, type CoverTree } from './cover/inspect.js';
export type { Labeller } from './cover/labellers.js';
export { CtnnLayer, type CtnnLayerOptions } from './layer.js';
export { CtnnNetwork } from './network.js';
export type { CtnnOptions, TreeCoverOptions } from './options.js';
export { ctnnWith, type CtnnPlugin } from './plugin.js';

/** The plugin: the model `ctnn`, and the layer `ctnn`. */
export const ctnn: CtnnPlugin = ctnnWith({ labellers: {} });

export default ctnn;
