// What Vite adds to modules.
interface ImportMeta {
  glob<Module>(pattern: string, options: { eager: true }): Record<string, Module>;
}

declare module '*?url' {
  const url: string;
  export default url;
}
