import type { Document, MetaTag, Page } from '@answerwright/core';
import { indexOf, rangeOf } from '@answerwright/document/internal';
import type { Element } from 'hast';

/** One rule of a robots meta tag, or of an X-Robots-Tag header, which has no `tag`. */
export interface RobotsDirective {
  /** A lower-case token, or `*` for every crawler. */
  agent: string;
  /** In lower case, such as `noindex` or `max-snippet`. */
  name: string;
  value?: string;
  tag?: MetaTag;
}

const WITH_VALUE = /^(?:max-snippet|max-image-preview|max-video-preview|unavailable_after|ai-training|ai-grounding)$/;
const AGENT_NAME = /^(?:robots|[\w-]*(?:bot|spider)(?:-[\w-]+)?|slurp|yandex|[\w-]+-(?:user|extended))$/;
/** November is no directive. */
const PLAIN = /^(?:all|none|index|follow|no(?!v)\w+|indexifembedded)\b/i;

/** A date may hold commas and colons, so a part that starts no directive belongs to the date before it. */
function parse(text: string, firstAgent: string, tag?: MetaTag): RobotsDirective[] {
  const directives: RobotsDirective[] = [];
  let agent = firstAgent;
  for (let part of text.split(/[,;]/).map((piece) => piece.trim())) {
    const prefix = /^([a-z][\w-]*)\s*:\s*/i.exec(part);
    if (!tag && prefix?.[1] && !WITH_VALUE.test(prefix[1].toLowerCase())) {
      agent = prefix[1].toLowerCase();
      part = part.slice(prefix[0].length);
    }
    const [, name, value] = /^([a-z][\w-]*)\s*:\s*(?!\s)(.*)$/is.exec(part) ?? [];
    const last = directives.at(-1);
    if (name) directives.push({ agent, name: name.toLowerCase(), value, tag });
    else if (last?.name === 'unavailable_after' && !PLAIN.test(part)) last.value = `${last.value ?? ''}, ${part}`;
    else for (const word of part.toLowerCase().split(/\s+/)) if (word) directives.push({ agent, name: word, tag });
  }
  return directives;
}

/** Google honours the meta tag in the body too. */
export function robotsDirectivesOf({ head, headers }: Page): RobotsDirective[] {
  return [
    ...head.meta
      .filter(({ name }) => AGENT_NAME.test(name))
      .flatMap((tag) => parse(tag.content, tag.name === 'robots' ? '*' : tag.name, tag)),
    ...(headers?.['x-robots-tag'] ?? '').split('\n').flatMap((line) => parse(line, '*')),
  ];
}

type Bare = Omit<RobotsDirective, 'tag'>;

export function forbidsIndexing({ name, value = '' }: Bare, now: Date): boolean {
  if (name !== 'unavailable_after') return name === 'noindex' || name === 'none';
  return /\d{2}/.test(value) && Date.parse(value) <= now.getTime();
}

export function forbidsSnippets({ name, value }: Bare): boolean {
  return name === 'nosnippet' || (name === 'max-snippet' && value?.trim() === '0');
}

/** The element whose `data-nosnippet` covers nearly all of the main content. */
export function snippetBarrier(page: Page, { prose }: Document): Element | undefined {
  // The attribute works on these three alone.
  const elements = indexOf(page).unquotable.filter(({ tagName }) => ['span', 'div', 'section'].includes(tagName));
  if (elements.length === 0) return undefined;
  const body = prose.filter(({ role }) => role !== 'heading');
  const length = (runs: typeof prose): number => runs.reduce((sum, { text }) => sum + text.length, 0);
  const total = length(body);
  return elements.find((element) => {
    const { start, end } = rangeOf(element);
    return total > 0 && length(body.filter((run) => run.start >= start && run.end <= end)) >= total * 0.8;
  });
}

/** The first directive of each tag, and of each agent in the headers: `noindex, none` is one fault. */
export function oncePerSource(directives: readonly RobotsDirective[]): RobotsDirective[] {
  const first = new Map<string, RobotsDirective>();
  for (const directive of directives) {
    const key = `${directive.agent} ${directive.tag?.start ?? 'header'}`;
    if (!first.has(key)) first.set(key, directive);
  }
  return [...first.values()];
}

/** A directive, its source and its agent, in words for a message. */
export function describeDirective({
  agent,
  name,
  value,
  tag,
}: RobotsDirective): Record<'directive' | 'source' | 'agent', string> {
  return {
    directive: value === undefined ? name : `${name}:${value}`,
    source: tag ? `the ${tag.name} meta tag` : 'the X-Robots-Tag header',
    agent: agent === '*' ? 'every crawler' : agent,
  };
}
