import { type Config, type Position, UsageError } from '@answerwright/core';
import { createSource, DEFAULT_LIMITS, formatOf, isRecord, type Parser } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { followRecord, type RecordSource } from '../record/load-record.js';
import { dayOf, type Moment } from '../record/record.js';
import { mapStrings } from './data.js';
import { PageResolver } from './page-resolver.js';
import { resolveTree, type TreeNode } from './tree.js';

/** The options of `remarkFacts` and `rehypeFacts`. A whole Answerwright config will do. */
export interface FactsOptions extends Config {
  /** The record, its data, or the path of its file or folder from the working directory. */
  facts?: RecordSource;
  /** Another name for `facts`. */
  record?: RecordSource;
  /** The locale that values are written for. The default is the page's language. */
  locale?: string;
  /** The moment whose values hold. The default is the time of the build. */
  now?: Moment;
}

type Point = Position & { offset: number };

/** The part of a vfile that is used. */
interface VFileLike {
  cwd: string;
  path: string | undefined;
  data: object;
  toString(): string;
  message(
    reason: string,
    options: { place: { start: Point; end: Point }; ruleId: string; source: string },
  ): Error & { fatal?: boolean | null };
}

/** What the first resolver that changed a file leaves for the plugins after it. */
interface Pass {
  host: string;
  text: string;
  parse: Parser;
  done: Set<number>;
}

const passes = new WeakMap<object, Pass>();
const resolvedData = new WeakSet<object>();

/** Reads a file as it was before its references were resolved, so that a linter may come before or after the resolver. */
export function parserBeforeFacts(file: Pick<VFileLike, 'toString'>): Parser | undefined {
  const pass = passes.get(file);
  return pass?.text === file.toString() ? pass.parse : undefined;
}

function validLocale(tag: unknown): string | undefined {
  try {
    return typeof tag === 'string'
      ? Intl.NumberFormat.supportedLocalesOf(tag.trim().replaceAll('_', '-'))[0]
      : undefined;
  } catch {
    // Not a language tag.
    return undefined;
  }
}

/** Where vfile-matter, other readers of front matter and Astro keep it. */
function frontMatterSlots({ data }: VFileLike): [Record<string, unknown>, string][] {
  const own = data as Record<string, unknown>;
  const slots: [unknown, string][] = [
    [own, 'matter'],
    [own, 'frontmatter'],
    [own.astro, 'frontmatter'],
  ];
  return slots.flatMap(([holder, key]) => (isRecord(holder) && isRecord(holder[key]) ? [[holder, key]] : []));
}

/** The transformer of a unified plugin. `parserOf` builds the models of a tree, which tell the page's language. */
export function factsTransformer<Tree extends object>(
  host: 'remarkFacts' | 'rehypeFacts',
  options: FactsOptions | null | undefined,
  parserOf: (tree: Tree) => Parser,
): (tree: Tree, file: VFileLike) => undefined {
  const { record, facts = record, locale: given, now, language } = options ?? {};
  if (!facts) throw new UsageError(`${host} needs the record: pass { facts: './facts.yaml' }.`);
  if (given !== undefined && !validLocale(given))
    throw new UsageError(`${host}: “${given}” is not a locale; write it as de or pt-BR.`);
  const day = now === undefined ? undefined : dayOf(now);
  const currentRecord = followRecord(facts, process.cwd());

  return (tree, file) => {
    const text = file.toString();
    const path = file.path ? relativePath(file.cwd, file.path) : 'input';
    const source = createSource(
      path,
      text,
      formatOf(path) ?? (/^\s*<(?:!doctype|html)\b/i.test(text) ? 'html' : 'markdown'),
    );
    const last = passes.get(file);
    const earlier = last?.text === text && last.host !== host ? last : undefined;
    const parse = earlier?.parse ?? parserOf({ ...tree });
    const slots = frontMatterSlots(file);

    function localeOfPage(): string {
      const { document } = parse(source, { language, limits: DEFAULT_LIMITS });
      // Some hosts take the front matter out of the text.
      const stated = slots.flatMap(([holder, key]) =>
        ['lang', 'language', 'locale'].map((name) => (holder[key] as Record<string, unknown>)[name]),
      );
      const regional = validLocale(language)?.split('-', 1)[0] === document.language ? language : undefined;
      return (
        [document.metadata.language?.value, ...stated, regional, document.language].map(validLocale).find(Boolean) ??
        'en'
      );
    }
    let locale = given;
    // remark's offsets leave out a byte-order mark, as `source` does. The HTML parser's count it.
    const counted = 'quirksMode' in ((tree as { data?: object }).data ?? {}) && text.startsWith('\uFEFF') ? 1 : 0;
    const page = new PageResolver(
      ' '.repeat(counted) + source.text,
      currentRecord(),
      { at: day ?? dayOf(), locale: () => (locale ??= localeOfPage()) },
      earlier?.done,
    );

    const resolved = resolveTree(tree as TreeNode, page);
    const inTree = page.problems.size;
    for (const [holder, key] of slots) {
      if (inTree > 0 || resolvedData.has(holder[key] as object)) continue;
      const resolve = page.within({ start: 0, end: text.length });
      const data = mapStrings(holder[key], (value) => resolve(value, { quoted: true }));
      if (data !== holder[key]) resolvedData.add((holder[key] = data as object));
    }

    const point = (offset: number): Point => {
      const own = Math.min(Math.max(0, offset - counted), source.text.length);
      return { ...source.positionAt(own), offset: own };
    };
    const [first] = [...page.problems.values()].map(({ reason, start, end }) => {
      const place = { start: point(start), end: point(end) };
      return Object.assign(file.message(reason, { place, ruleId: 'fact-reference', source: 'answerwright' }), {
        fatal: true,
      });
    });
    if (first) throw first;
    if (resolved !== tree && !earlier) passes.set(file, { host, text, parse, done: page.done });
    Object.assign(tree, resolved);
  };
}
