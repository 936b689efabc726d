import type { Field, Page, Prose, Range, Section } from '@answerwright/core';
import { lastAtOrBefore, type Parsed } from '@answerwright/core/internal';
import { attribute, indexOf, rangeOf } from '@answerwright/document/internal';
import { dayOf, scanReferences } from '@answerwright/facts/internal/pure';
import { type CodeBlock, codeBlocksOf } from './code-blocks.js';
import { isSentence, oneLine } from './markdown-text.js';
import { secretsOf } from '../secrets.js';
import { type Change, type Writer, writeProse, writeSection } from './section-text.js';
import type { SitePage, SitePageOptions, SiteSection } from './site-page.js';

const SUMMARY_LENGTH = 300;
/** “Yes.” or “Welcome!” sums up nothing without the next sentence. */
const SUMMARY_LEAST = 16;

function webUrl(href: string | undefined, base: string): string | undefined {
  const url = href?.trim() && URL.canParse(href, base) ? new URL(href, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

export function percentDecoded(url: string): string {
  return url.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
}

/** The first `<time>` of a page may as well be that of an event, or of another post in a list. */
function stamp(field: Field<Date | undefined> | undefined, isArticle: boolean, now: Date): string | undefined {
  if (field?.name === '<time>' && !isArticle) return undefined;
  // Nothing has changed on a day that has not begun in any time zone.
  if (field?.value && field.value.getTime() > now.getTime() + 14 * 3_600_000) return undefined;
  return field?.value?.toISOString().replace(/T00:00:00\.000Z$|\.\d+(?=Z$)/, '');
}

function robotsOf(page: Page | undefined): string {
  const tags = page?.head.meta.filter(({ name }) => name === 'robots' || name === 'googlebot') ?? [];
  return [...tags.map(({ content }) => content), page?.headers?.['x-robots-tag'] ?? ''].join(',');
}

function forbidsIndexing(robots: string, now: Date): boolean {
  const expiry = /unavailable_after\s*:\s*((?:[a-z]+,)?[^,]+)/i.exec(robots)?.[1] ?? '';
  return /(?:^|[,\s])(?:noindex|(?<!:\s)none)\b/i.test(robots) || Date.parse(expiry) <= now.getTime();
}

function alternatesOf(page: Page | undefined, base: string): SitePage['alternates'] {
  return (page?.head.links ?? []).flatMap(({ rel, href, inHead, element }) => {
    const [hreflang, url] = [attribute(element, 'hrefLang'), webUrl(href, base)];
    const isPage = /html/i.test(attribute(element, 'type') ?? 'html');
    return inHead && isPage && rel.includes('alternate') && hreflang && url ? { hreflang, url } : [];
  });
}

function shortened(text: string): string {
  if (text.length <= SUMMARY_LENGTH) return text;
  return `${text.slice(0, SUMMARY_LENGTH - 1).replace(/\s\S{0,30}$|[\uD800-\uDBFF]$/, '')}…`;
}

/** `sitePage` for a page that is parsed already. */
export function readSitePage({ document, page }: Parsed, { url, record, at }: SitePageOptions): SitePage {
  const now = typeof at === 'string' ? new Date(dayOf(at)) : (at ?? new Date());
  const { metadata, source } = document;
  const secrets = record && secretsOf(record);
  const secretSentences = secrets?.sentencesIn(document, now);
  const baseElement = page && indexOf(page).all('base')[0];
  const base = webUrl(baseElement && attribute(baseElement, 'href'), url) ?? url;
  const unquotable = page ? indexOf(page).unquotable.map(rangeOf) : [];
  const withheld = new Set<unknown>();
  const withhold = (key: unknown, secret: boolean | undefined): boolean => Boolean(secret && withheld.add(key));
  const isSecretUrl = (link: string): boolean => withhold(link, secrets?.spelledIn(percentDecoded(link)));
  const isUnquotable = ({ start, end }: Range): boolean =>
    unquotable.some((part) => part.start < end && start < part.end);

  function valuesIn(text: string, isEscaped?: (from: number, to: number) => boolean): Change[] {
    return scanReferences(text).flatMap(({ path, start: from, end: to, backslashes }) => {
      if (!record?.facts.get(path)?.public || record.get(path, { at: now }) === undefined) return [];
      const locale = /^[a-z]{2}$/.test(document.language) ? document.language : 'en';
      return backslashes % 2 === 1 || isEscaped?.(from, to)
        ? []
        : { from, to, text: record.format(path, { at: now, locale }) };
    });
  }

  const writer: Writer = {
    source,
    target: (href) => [webUrl(href, base)].find((link) => link && !isSecretUrl(link)),
    changesIn(prose) {
      const secret = (secretSentences?.(prose) ?? []).filter(({ from }) => withhold(`${prose.start}:${from}`, true));
      const barred = isUnquotable(prose) ? prose.sentences.filter(isUnquotable) : [];
      // Markdown has taken an escaping backslash out of the prose, so only the source shows it.
      const values = valuesIn(prose.masked, (from, to) => {
        const { start } = prose.range(from, to);
        return source.text.slice(Math.max(0, start - 1), start + 1).includes('\\');
      });
      const cuts = [...secret, ...barred].map(({ from, to }) => ({ from, to, text: '' }));
      return [...cuts, ...values].sort((a, b) => a.from - b.from);
    },
  };

  function field(written: string | undefined): string | undefined {
    if (!written || withhold(written, secrets?.statedIn(written, now))) return undefined;
    const filled = valuesIn(written).reduceRight(
      (text, value) => text.slice(0, value.from) + value.text + text.slice(value.to),
      written,
    );
    return oneLine(filled) || undefined;
  }

  function summaryOf({ blocks }: Section): string | undefined {
    for (const prose of blocks.flatMap((block) => (block.kind === 'paragraph' ? block.prose : []))) {
      const changes = writer.changesIn(prose);
      let summary = '';
      for (const { to } of prose.sentences) {
        const upTo = [...changes, { from: to, to: prose.text.length, text: '' }].sort((a, b) => a.from - b.from);
        summary = writeProse(prose, { ...writer, changesIn: () => upTo }).text;
        if (summary.length >= SUMMARY_LEAST) break;
      }
      if (isSentence(summary)) return summary;
    }
    return undefined;
  }

  const blocks = document.sections.flatMap((section) => section.blocks.map(({ start }) => ({ start, section })));
  const starts = blocks.sort((a, b) => a.start - b.start).map(({ start }) => start);
  const code = new Map<Section | undefined, CodeBlock[]>();
  for (const block of codeBlocksOf(document, page)) {
    if (isUnquotable(block) || withhold(block, secrets?.spelledIn(block.code))) continue;
    const section = blocks[lastAtOrBefore(starts, block.start)]?.section;
    code.set(section, [...(code.get(section) ?? []), block]);
  }

  const isSecret = (prose: Prose | undefined): boolean =>
    withhold(prose, prose && secretSentences?.(prose).length !== 0 && !!secrets);
  // What stands under a heading that names a secret is about that secret.
  const isHidden = (section: Section | undefined): boolean =>
    !!section && (isSecret(section.heading?.prose) || isHidden(section.parent));
  const anchorOf = (section: Section | undefined): string | undefined =>
    section &&
    (section.anchor !== undefined && !isSecretUrl(section.anchor) ? section.anchor : anchorOf(section.parent));
  const levelOf = (section: Section | undefined): number =>
    section?.heading ? section.heading.level || Math.min(6, Math.max(1, levelOf(section.parent)) + 1) : 0;

  const sections = document.sections.flatMap((section): SiteSection | [] => {
    if (isHidden(section)) return [];
    const heading = (section.heading && writeProse(section.heading.prose, writer).text) || undefined;
    const { text, markdown } = writeSection(section.blocks, code.get(section) ?? [], writer);
    if (!heading && !text) return [];
    const summary = shortened(summaryOf(section) ?? text.split('\n', 1)[0] ?? '');
    const entities = secrets?.entitiesIn(`${heading ?? ''}\n${text}`) ?? [];
    return {
      heading,
      level: heading ? levelOf(section) : 0,
      anchor: anchorOf(section),
      summary,
      text,
      markdown,
      entities,
    };
  });

  const h1 = document.sections.find(({ heading }) => heading?.level === 1)?.heading;
  const title = field(metadata.title?.value) ?? sections.find(({ level }) => level === 1)?.heading;
  const secret = isSecretUrl(url) || withheld.has(metadata.title?.value) || isSecret(h1?.prose);
  if (secret)
    return { url, title: '', authors: [], alternates: [], indexable: false, withheld: withheld.size, sections: [] };

  const robots = robotsOf(page);
  const canonical = webUrl(metadata.canonical?.value, base);
  const bare = (link: string): string => link.replace(/#.*/, '').replace(/(?:(?:\/index)?\.html?|\/)$/, '');
  const isArticle =
    /article|post|blog/i.test(metadata.type?.value ?? '') ||
    (!!page && indexOf(page).all('article').length === 1 && indexOf(page).all('time').length === 1);
  return {
    url,
    title: title ?? percentDecoded(new URL(url).pathname),
    description: field(metadata.description?.value ?? metadata.summary?.value),
    language: metadata.language?.value.replaceAll('_', '-'),
    authors: (metadata.authors?.value ?? []).flatMap((name) => field(name) ?? []),
    published: stamp(metadata.published, isArticle, now),
    updated: stamp(metadata.updated, isArticle, now),
    alternates: alternatesOf(page, base).filter((other) => !isSecretUrl(other.url)),
    indexable:
      // A page's kind and robots rules say more than its metadata, which takes “max-image-preview:none” for “none”.
      (!!page || !metadata.unlisted?.value) &&
      !['redirect', 'error', 'other'].includes(page?.kind ?? 'page') &&
      !forbidsIndexing(robots, now) &&
      (!canonical || bare(canonical) === bare(url)),
    withheld: withheld.size,
    sections: /\bnosnippet\b|\bmax-snippet\s*:\s*0\b/i.test(robots) ? [] : sections,
  };
}
