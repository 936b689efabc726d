import type { Document, Prose, Range, Section } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';
import { owesAnswer } from './opening.js';
import { phrasesFor } from './phrases/phrases.js';
import { proseOf } from './sections.js';

/** A frequently asked question. Its range is that of the question. */
export interface FaqItem extends Range {
  question: string;
  answer: Prose[];
}

/** The items of a `faq` list in front matter. */
export function frontMatterFaq({ frontMatter }: Document): FaqItem[] {
  const key = ['faq', 'faqs'].find((name) => Array.isArray(frontMatter?.data[name]));
  if (!frontMatter || !key) return [];
  return (frontMatter.data[key] as unknown[]).flatMap((item, index) => {
    const field = (...names: string[]): Prose | undefined =>
      names.map((name) => (isRecord(item) ? frontMatter.prose([key, index, name]) : undefined)).find(Boolean);
    const question = field('question', 'q');
    const answer = field('answer', 'a');
    return question
      ? { question: question.text, start: question.start, end: question.end, answer: answer?.text ? [answer] : [] }
      : [];
  });
}

/** The questions under an FAQ heading, or all those of a page whose title says that it is one. */
export function bodyFaq(document: Document): FaqItem[] {
  const phrases = phrasesFor(document.language);
  const isLabel = (text = ''): boolean => /\bFAQs?\b/i.test(text) || Boolean(phrases?.has('faqLabel', text));
  const wholePage = isLabel(document.metadata.title?.value);
  const inFaq = ({ parent }: Section): boolean =>
    parent !== undefined && (isLabel(parent.heading?.text) || inFaq(parent));
  return document.sections.flatMap((section) => {
    const { heading } = section;
    if (!heading || !owesAnswer(section, phrases) || !(wholePage || heading.kind !== 'heading' || inFaq(section)))
      return [];
    return { question: heading.text, start: heading.start, end: heading.end, answer: proseOf(section) };
  });
}
