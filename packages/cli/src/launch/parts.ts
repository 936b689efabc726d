/** Large packages that few runs need. Each is bundled apart from the command, and read when it is first required. */
export const PARTS = [
  'rehype-parse',
  'remark-gfm',
  'remark-mdx',
  'remark-parse',
  'hast-util-select',
  'saxes',
  'smol-toml',
  'yaml',
];

/** Required at the start, but loaded only when one of their names is read. The other parts give only their default export. */
export const DEFERRED = new Set([
  'hast-util-select',
  'saxes',
  'smol-toml',
  'yaml',
  'node:child_process',
  'node:crypto',
  'node:zlib',
]);
