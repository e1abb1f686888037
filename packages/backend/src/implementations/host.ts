/** Node's `process`, if there is one. Nothing is imported, so a bundler has nothing to resolve. */
export const nodeProcess = (globalThis as { process?: Partial<NodeJS.Process> }).process;
