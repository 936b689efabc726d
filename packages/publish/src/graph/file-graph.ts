import type { Source } from '@answerwright/core';
import { createSource, DEFAULT_LIMITS, formatOf, isRecord, type Parser } from '@answerwright/core/internal';
import { fromMdast } from '@answerwright/document/internal';
import type { Moment } from '@answerwright/facts/pure';
import type { TreeNode } from './elements.js';
import { inferGraph } from './infer.js';
import type { PageGraph, PageGraphOptions } from './options.js';
import { SchemaTypeError } from './schema-type.js';

type Point = ReturnType<Source['positionAt']>;

/** The part of a vfile that is used. */
interface VFileLike {
  data: object;
  toString(): string;
  fail(reason: string, options: { place: { start: Point; end: Point }; ruleId: string; source: string }): never;
}

/** The options of `remarkPageData` and `rehypeJsonLd`. A whole Answerwright config will do. */
export interface GraphPluginOptions<File> extends Omit<PageGraphOptions, 'url' | 'path' | 'format' | 'record'> {
  /** The record, its data, or the path of its file or folder from the working directory. */
  facts?: string | URL | object;
  /** Another name for `facts`. */
  record?: string | URL | object;
  /** Another name for `at`. */
  now?: Moment;
  /** The folder whose files' paths are those of the site. The default is the working directory. */
  root?: string;
  /** The page's URL, in full or within the site, where it does not follow from the file's path. */
  url?: string | ((file: File) => string | undefined);
}

/** Where vfile-matter, other readers of front matter and Astro keep it. */
function hostFrontMatter({ data }: VFileLike): Record<string, unknown> | undefined {
  const { matter, frontmatter, astro } = data as Record<string, unknown>;
  return [matter, frontmatter, isRecord(astro) && astro.frontmatter].find(isRecord);
}

/** The graph of a file in a unified host. An unknown `schema_type` fails the file, at its place. */
export function graphOfFile(file: VFileLike, tree: TreeNode, parse: Parser, options: PageGraphOptions): PageGraph {
  const { path, language, format = formatOf(path ?? '') === 'mdx' ? 'mdx' : 'markdown' } = options;
  const settings = { language, limits: DEFAULT_LIMITS };
  const source = createSource(path ?? 'input', file.toString(), format);
  const parsed = parse(source, settings);
  let { document } = parsed;
  const taken = document.frontMatter ? undefined : hostFrontMatter(file);
  if (taken) {
    const fenced = createSource(source.file, `---\n${JSON.stringify(taken)}\n---\n`, 'markdown');
    const { frontMatter, metadata } = fromMdast({ type: 'root', children: [] }, fenced, settings).document;
    document = { ...document, frontMatter, metadata: { ...document.metadata, ...metadata } };
  }
  try {
    return inferGraph({ ...parsed, document }, tree, options);
  } catch (thrown) {
    if (!(thrown instanceof SchemaTypeError)) throw thrown;
    const { start = 0, end = 0 } = (taken ? undefined : thrown.range) ?? {};
    const place = { start: source.positionAt(start), end: source.positionAt(end) };
    return file.fail(thrown.reason, { place, ruleId: 'schema-type', source: 'answerwright' });
  }
}

/** Whether a unified processor ends in JavaScript, as the MDX compiler does. */
export function compilesToScript(processor: unknown): boolean {
  const { attachers = [] } = (processor ?? {}) as { attachers?: [{ name: string }][] };
  return attachers.some(([{ name }]) => /recma/i.test(name));
}
