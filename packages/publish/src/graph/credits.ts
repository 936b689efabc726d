import type { Link, Prose } from '@answerwright/core';
import { person, thing } from '@answerwright/schema';
import { type GraphNode, nodeOf, webUrl } from './nodes.js';
import { pick, type Reading, standsUnder } from './reading.js';
import { entityId } from './record-nodes.js';

const GROUP = /\b(?:team|staff|editors|contributors|maintainers|authors|community|inc|ltd|llc|gmbh|foundation)\b/i;
const SOURCES =
  /^(?:sources?|references|citations|bibliography|works cited|quellen|références|fuentes|referencias|参考文献|参考资料):?$/i;
const ATTRIBUTION =
  /\baccording to\b|\bsources?:|\b(?:a|the|this|\d{4}) (?:\w+ ){0,2}(?:study|survey|paper)\b|\blaut\b|\bselon\b|\bsegún\b/i;

/** A byline may name several people, each with an employer in brackets. “Tide and Sons” and “Doe, Jo” are one name. */
function namesInByline(byline: string): string[] {
  const names = byline.replace(/\s\([^()]*\)/g, '').split(/,? (?:and|&|und|et) |[,;] /);
  return names.every((name) => name.includes(' ') && !GROUP.test(name)) ? names : [byline];
}

/** The page's authors. One whom the record knows, by id, name, alias or URL, is the record's node. */
export function authorsOf(reading: Reading, known: readonly GraphNode[]): GraphNode[] {
  const { document, field, plain, home, options } = reading;
  const { authors } = document.metadata;
  const entries = [field(authors?.name ?? 'author')].flat();
  const parties = known.filter((node) => node['@type'] === 'Person' || node['@type'] === 'Organization');
  return [...new Set(authors?.value.flatMap(namesInByline))].flatMap((written) => {
    const name = plain(written);
    const entity = options.record?.entities.get(written);
    const match = parties.find(
      (node) =>
        (home && node['@id'] === entityId(home, written)) ||
        [node['@id'], node.name, node.alternateName, node.url, node.sameAs]
          .flat()
          .some((other) => typeof other === 'string' && other.toLowerCase() === written.toLowerCase()),
    );
    if (match) return match;
    if (!name || entity || /^(?:https?:\/|[/#])/.test(name)) return [];
    const entry = entries.find((candidate) => pick(candidate, 'name') === written);
    const url = webUrl(pick(entry, 'url', 'link', 'website'), home);
    const built = GROUP.test(name)
      ? thing('Organization', { name, url })
      : person({ name, url, jobTitle: plain(pick(entry, 'jobTitle', 'title', 'role')) });
    return nodeOf(`${home ?? ''}#author-${encodeURIComponent(name.toLowerCase().replace(/[ \p{Cs}]/gu, '-'))}`, built);
  });
}

/** The outside pages that are given as sources: in footnotes, under a heading such as Sources, or in an attribution. */
export function citationsOf({ document, home, plain, say }: Reading): string[] {
  const listed = new Set(
    document.sections
      .filter((section) => standsUnder(section, SOURCES))
      .flatMap(({ blocks }) => blocks.flatMap(({ prose }) => prose)),
  );
  const cites = (run: Prose, { from }: Link): boolean =>
    listed.has(run) ||
    run.role === 'footnote' ||
    run.sentences.some((sentence) => sentence.from <= from && from < sentence.to && ATTRIBUTION.test(sentence.text));
  const urls = document.prose
    .flatMap((run) => run.links.filter((link) => cites(run, link) && say(run)))
    .flatMap((link) => webUrl(plain(link.url)) ?? []);
  return [...new Set(urls)].filter((url) => !home || new URL(url).host !== new URL(home).host);
}
