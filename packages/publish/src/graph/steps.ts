import type { Section } from '@answerwright/core';
import { thing } from '@answerwright/schema';
import { encloses, type NumberedList } from './elements.js';
import { unlessRefused } from './nodes.js';
import { joinLines, linesOf, passageOf } from './passage.js';
import { linkTo, type Reading, standsUnder, withDescendants } from './reading.js';

export interface Step {
  name?: string;
  text: string;
  url?: string;
}

/** How sure it is that a page is a procedure: its author says so, the table suggests it, or nothing does. */
export type Evidence = 'stated' | 'suggested' | 'none';

const STEP = /^(?:(?:step|schritt|étape|paso|ステップ|手順|步骤)\s*(\d+)|第\s*(\d+)\s*步)\s*[.:：)–—-]?\s*/i;
const NUMBER = /^(\d+)[.):]\s+/;
const STEPS_TITLE =
  /^(?:the )?(?:steps|instructions|procedure|directions|schritte|anleitung|étapes|pasos|手順|步骤)\W*$/i;
const NEEDS =
  /^(?:pre-?requisites?|requirements|before you (?:begin|start)|(?:what )?you(?:['’]ll| will)? need|materials|supplies|voraussetzungen|prérequis|requisitos(?: previos)?|prerrequisitos|前提条件|先决条件)[\s:?]*$/i;
const TOOLS = /^(?:tools|equipment)(?: needed| required| you(?:['’]ll| will)? need)?:?$/i;
const NO_PROCEDURE = /next steps|troubleshoot|references|sources|further reading|see also|contents|faq/i;
const LISTICLE =
  /\b(?:tips|ways|reasons|mistakes|practices|ideas|things|examples|alternatives|options|best|top \d+)\b/i;
const ANNOUNCES_STEPS = /\bsteps\b|^to \w.*:$|\bschritte|étapes|\bpasos\b|手順|步骤/i;
const SPAN = String.raw`(?:about |around |roughly |approximately |~ ?)?((?:\d+(?:\.\d+)? ?(?:days?|hours?|hrs?|minutes?|mins?)\b(?:,? and |,? )?)+)(?!\s*(?:to|or|-|–) ?\d)`;
const TIME = new RegExp(
  String.raw`(?:^(?:(?:total|estimated) time|time(?: required| needed| to complete)?|duration): ?|\b(?:this|the whole|the) (?:guide|tutorial|process|procedure|setup|walkthrough) (?:takes|(?:will|should) take) |^(?:this|it) takes )${SPAN}`,
  'i',
);

const isAside = (section: Section): boolean =>
  [NEEDS, TOOLS, NO_PROCEDURE].some((title) => standsUnder(section, title));
const wordsIn = (sections: readonly Section[]): number =>
  sections.flatMap(({ blocks }) => blocks.flatMap(({ prose }) => prose)).reduce((sum, { words }) => sum + words, 0);

/** A procedure with a step left out would be a false one. */
function complete(steps: (Partial<Step> | undefined)[]): Step[] | undefined {
  return steps.length > 1 && steps.every((step): step is Step => Boolean(step?.text)) ? steps : undefined;
}

function numberedSections({ document }: Reading, pattern: RegExp): Section[] {
  const numbered = document.sections.filter(
    (section) => pattern.test(section.heading?.text ?? '') && !isAside(section),
  );
  const top = numbered.filter(({ parent }) => !parent || !numbered.includes(parent));
  const numberOf = ({ heading }: Section): number =>
    Number(
      pattern
        .exec(heading?.text ?? '')
        ?.slice(1)
        .join(''),
    );
  const first = top[0] && numberOf(top[0]) === 0 ? 0 : 1;
  // Numbers that start again belong to a second procedure.
  return top.every((section, index) => numberOf(section) === index + first) ? top : [];
}

function fromList(reading: Reading, list: NumberedList, section: Section): (Partial<Step> | undefined)[] {
  const block = section.blocks.find((candidate) => candidate.end > list.start && candidate.kind === 'list');
  return list.items.map((item) => {
    const lines = block ? linesOf(reading, block, item) : [];
    return { text: joinLines(lines) ?? lines[0] };
  });
}

/** The steps of the one procedure that the page is about. */
export function stepsOf(reading: Reading, given: Evidence): Step[] | undefined {
  const { document, elements, say, title = '' } = reading;
  const evidence = given === 'suggested' && LISTICLE.test(title) ? 'none' : given;
  const isMostOfPage = (sections: Section[]): boolean =>
    evidence === 'stated' || wordsIn(sections) * 2 >= wordsIn(document.sections.filter((other) => !isAside(other)));

  for (const pattern of evidence === 'none' ? [STEP] : [STEP, NUMBER]) {
    const sections = numberedSections(reading, pattern);
    const isAnnounced = pattern === STEP && evidence !== 'none';
    if (sections.length < 2 || !(isAnnounced || isMostOfPage(sections.flatMap(withDescendants)))) continue;
    return complete(
      sections.map((section) => {
        const name = section.heading && say(section.heading.prose)?.replace(pattern, '');
        return { name, text: passageOf(reading, section) ?? name, url: linkTo(reading, section) };
      }),
    );
  }

  const lists = elements.numberedLists.flatMap((list) => {
    const section = document.sections.find(({ blocks }) =>
      blocks.some((block) => block.kind === 'list' && (encloses(block, list) || encloses(list, block))),
    );
    return section && !isAside(section) ? { list, section } : [];
  });
  const titled = lists.filter(({ section }) => standsUnder(section, STEPS_TITLE));
  const chosen = titled.length > 0 || evidence === 'none' ? titled : lists;
  let next = 1;
  for (const { list } of chosen) {
    if (list.first !== next) return undefined;
    next += list.items.length;
  }
  // A numbered list may as well be one of options or reasons.
  const leadIn = document.prose.findLast(({ start }) => start < (chosen[0]?.list.start ?? 0))?.text ?? '';
  const parts = chosen.map(({ list, section }) => ({
    ...section,
    blocks: section.blocks.filter(
      (block) => ANNOUNCES_STEPS.test(leadIn) || encloses(block, list) || encloses(list, block),
    ),
  }));
  if (titled.length === 0 && !isMostOfPage(parts)) return undefined;
  return complete(chosen.flatMap(({ list, section }) => fromList(reading, list, section)));
}

/** How long the procedure takes and what it needs, where the page says so. */
export function preparationOf({ document, field, plain, say }: Reading): {
  totalTime?: string;
  supply: string[];
  tool: string[];
} {
  const listed = (title: RegExp): string[] =>
    document.sections
      .filter(({ heading }) => title.test(heading?.text ?? ''))
      .flatMap(({ blocks }) => blocks.flatMap(({ prose }) => prose))
      .flatMap((run) => (run.role === 'item' && !run.parent ? (say(run) ?? []) : []));
  // Further down, a time is that of one step.
  const opening = document.sections.filter(
    (section) => !section.heading || section.heading.level === 1 || standsUnder(section, NEEDS),
  );
  const said = opening
    .flatMap(({ blocks }) => blocks.flatMap(({ prose }) => prose))
    .flatMap((run) => say(run)?.split(/(?<=[.!?]) /) ?? [])
    .map((sentence) => TIME.exec(sentence)?.[1]?.replace(/(?:,? and |,? )$/, ''))
    .find(Boolean);
  const totalTime = [plain(field('totalTime', 'duration', 'estimatedTime', 'timeRequired')), said].find(
    (time) => time && unlessRefused(() => thing('HowTo', { totalTime: time })),
  );
  return { totalTime, supply: listed(NEEDS).filter((item) => !TIME.test(item)), tool: listed(TOOLS) };
}
