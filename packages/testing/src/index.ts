export { testPlugin, type ConformanceOptions } from './conformance.js';
export { relabelled } from './graphs.js';
export type { Exemptions, Variant } from './subject.js';
