import type { Document } from '@answerwright/core';
import { excerpt, reasonOf } from '@answerwright/core/internal';
import { parseDocument } from '@answerwright/document';
import type { GoldenRecord } from '@answerwright/facts';
import { asksAboutBrand, claimsIn, type PlacedClaim } from '@answerwright/facts/internal';
import type { Answer } from '../answer.js';
import { siteMatcher } from './addresses.js';
import { markdownText } from './markdown-text.js';
import { namedIn } from './mentions.js';
import type { ExampleAnswer } from './model.js';
import type { MonitorReportOptions } from './options.js';
import { withRow } from './rows.js';

/** What an answer says, by the record of its day. */
export interface Judged {
  answer: Answer;
  day: string;
  claims: PlacedClaim[];
  /** Whether its prompt asks about the brand alone. */
  asked: boolean;
  namesBrand: boolean;
  /** The competitors that it names. Undefined when the record lists none. */
  rivals: string[] | undefined;
  /** Undefined when the brand's site is not known. */
  citesBrand: boolean | undefined;
  /** Its first words, without markup. */
  opening: string;
}

/** `[1]`, `[2, 3]`, `[^1]`, `[1](url)`, `【4†source】` and `([host](url))`: their figures and names claim nothing. */
const CITATION =
  / ?(?:\[{1,2}\^?\d{1,3}(?:[,–-] ?\d{1,3}){0,20}\]{1,2}(?:\([^()\s]{1,2000}\))?|【[^【】\n]{1,80}】(?<=\d】|†.{0,80}】)|\((?:\[[\w.-]{1,100}\.[a-z]{2,20}\]\([^()\s]{1,2000}\)(?:, )?){1,10}\))/g;

const REMEMBERED_PROMPTS = 10_000;
const EXAMPLE_LENGTH = 2000;

export function exampleOf({ assistant, model, prompt, at, text, cited }: Answer, sentence: string): ExampleAnswer {
  const cut = text.length > EXAMPLE_LENGTH ? `${text.slice(0, EXAMPLE_LENGTH - 1).replace(/\p{Cs}$/u, '')}…` : text;
  return { assistant, model, prompt, at, sentence: excerpt(sentence, 300), text: cut, cited: cited.slice(0, 10) };
}

/** Judges answers, one at a time. */
export class Judge {
  readonly #record: GoldenRecord;
  readonly #isOwn: ReturnType<typeof siteMatcher>;
  readonly #prompts = new Map<string, boolean>();

  constructor(private readonly options: MonitorReportOptions) {
    this.#record = options.record;
    this.#isOwn = siteMatcher([options.site, options.record.brand.url]);
  }

  async judge(answer: Answer, day: string): Promise<Judged> {
    const record = this.#record;
    const asked = this.#asksAboutBrand(answer.prompt);
    // As a heading, the prompt says whose “It costs $29” is, and for which plan. The blank line rules out front matter.
    const lead = `${asked ? `# ${markdownText(answer.prompt)}` : ''}\n\n`;
    const document = await this.#read(lead + answer.text.replace(CITATION, ''), answer);
    const claims = document
      ? claimsIn(document, record, { at: day, about: 'nobody' }).map((claim) => withRow(claim, document))
      : [];
    const runs = document?.prose.slice(asked ? 1 : 0).map(({ text }) => text) ?? [answer.text];
    const { brand, rivals } = namedIn(runs.join('\n'), record);
    return {
      answer,
      day,
      claims: claims.filter(({ start }) => start >= lead.length),
      asked,
      namesBrand: brand,
      rivals: record.competitors.length > 0 ? rivals : undefined,
      citesBrand: this.#isOwn && answer.cited.some(this.#isOwn),
      opening: runs.slice(0, 3).join(' '),
    };
  }

  async #read(markdown: string, { assistant, at }: Answer): Promise<Document | undefined> {
    const { parse, onNotice } = this.options;
    try {
      return parse ? await parse(markdown) : parseDocument(markdown).document;
    } catch (thrown) {
      onNotice?.(`The claims in the answer of ${assistant} at ${at} were not judged: ${reasonOf(thrown)}`);
      return undefined;
    }
  }

  #asksAboutBrand(prompt: string): boolean {
    let asks = this.#prompts.get(prompt);
    if (asks !== undefined) return asks;
    asks = prompt.length <= 1000 && asksAboutBrand(parseDocument(markdownText(prompt)).document, this.#record);
    if (this.#prompts.size >= REMEMBERED_PROMPTS) this.#prompts.clear();
    this.#prompts.set(prompt, asks);
    return asks;
  }
}
