// For sibling packages only. Nothing here is promised to users. No parser is imported, so hosts load just their own.
export { fromMdast, type ParseSettings } from './build.js';
export { endsInQuestion } from './flow/headings.js';
export { parseDate } from './front-matter/dates.js';
export { markdownInput } from './parsers/markdown-input.js';
export { MARKER, ProseRun } from './text/prose.js';
export { splitSentences } from './text/sentences.js';
export { countWords, displayLength } from './text/words.js';
export { parseJson } from './front-matter/json.js';
export { parseYaml } from './front-matter/yaml.js';
export { attributeRange, readStartTag } from './html/tags.js';
export { attribute, rangeOf, textOf } from './html/tree.js';
export type { PositionedData } from './front-matter/data.js';
export { indexOf } from './html/page.js';
export { readRefresh } from './html/page-kind.js';
export { parseToml } from './front-matter/toml.js';
export { readFrontMatter } from './front-matter/front-matter.js';
export { readMetadata } from './front-matter/metadata.js';
export { readNestedYaml } from './front-matter/nested-yaml.js';
