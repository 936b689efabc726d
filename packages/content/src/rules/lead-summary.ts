import { defineRule, type Document } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { classifyOpening, openingOf } from '../opening.js';
import { type Phrases, phrasesFor } from '../phrases/phrases.js';
import { isRunningText, topOf } from '../sections.js';
import { isSummary } from '../summary.js';

/** A manual's page that says what it covers has summed itself up. */
const INSTRUCTIONAL = [
  'guides?|tutorials?|pages?|sections?|chapters?|doc\\w*|lessons?|walkthroughs?|how to|anleitung|seite|abschnitt|kapitel|leitfaden|tutoriel|chapitre|guia|pagina|seccion',
  '指南|教程|章|节|页|文档|ガイド|チュートリアル|ページ|セクション',
];

/** "This article describes the API" is an abstract. "This article will explore" is only a promise. */
const ABSTRACT = [
  '^this (?:\\w+ ){1,2}(?:details|describes|explains|covers|outlines|summari[sz]es|presents|compares|shows|introduces|discusses|reviews)',
  '^diese[rs]? \\w+ (?:beschreibt|erklart|erlautert|behandelt|zeigt|vergleicht)',
  '^ce(?:t|tte)? \\w+ (?:decrit|explique|presente|detaille|compare)',
  '^est[ea] \\w+ (?:describe|explica|presenta|detalla|compara)',
  '^本文(?:介绍|说明|描述)|^(?:この|本)記事では.*(?:説明|解説)します',
];

/** A question asked only to draw the reader in. "Using Windows?" is not one. */
const HOOK = [
  '^(?:have you )?ever wonder(?:ed)?|^(?:hast du dich|haben sie sich) (?:schon|je)\\w* .{0,10}gefragt|^vous etes-vous deja demande|alguna vez te has preguntado',
];

export const leadSummary = defineRule({
  id: 'lead-summary',
  scope: 'document',
  description: 'Require a page that opens with preamble to give a summary early',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    withinWords: z.int().positive().default(120).describe('How early the summary must start.'),
    required: z.boolean().default(false).describe('Require a summary however the page opens.'),
  }),
  strictOptions: { required: true },
  messages: {
    preamble: {
      message: 'The page opens with preamble (“{{opening}}”) and gives no summary in its first {{withinWords}} words.',
      help: 'Open with the main point, or add a `tldr` field or a “TL;DR” paragraph.',
    },
    missing: {
      message: 'The page gives no summary in its first {{withinWords}} words.',
      help: 'Add a `tldr` or `summary` field, or a paragraph that starts with “TL;DR” or “In short”.',
    },
  },
  docs: {
    why: 'The top of a page is what gets skimmed and excerpted first. A summary is a `tldr` or `summary` field, or a heading or paragraph that is labelled as one. A guide that opens by saying what it covers is left alone, as is an abstract such as "This article describes the API".',
    basis: { kind: 'editorial convention', detail: 'The lead of news writing, and the abstract of a paper.' },
    whenNot: 'On narrative pieces, or when your layout shows a summary that the file does not hold.',
    invalid: [{ text: "# Tide tables\n\nIn today's fast-paced world, timing matters more than ever." }],
    valid: [
      { text: '# Tide tables\n\nTidewater publishes tide tables for 400 ports.' },
      {
        text: "---\ntldr: Tables cover 400 ports.\n---\n\nIn today's fast-paced world, timing matters more than ever.",
      },
    ],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    if (!phrases || document.metadata.summary || !document.prose.some(isRunningText)) return;
    const lead = document.sections.find(({ blocks }) => blocks.some(({ kind }) => kind !== 'media'));
    // Under a question, the same sentence is answer-first's finding.
    const opening = lead && !lead.heading?.question ? openingOf(lead) : undefined;
    const kind = opening && classifyOpening(opening, undefined, phrases);
    const text = opening?.sentence.text ?? '';
    const statesScope = kind === 'announcement' && (phrases.has(INSTRUCTIONAL, text) || phrases.has(ABSTRACT, text));
    // Thanking the reader or asking them something is a greeting here, with no question waiting for its answer.
    const greets = kind === 'praise' || (kind === 'question' && !phrases.has(HOOK, text));
    const preamble = kind !== undefined && !greets && !statesScope;
    if ((!preamble && !options.required) || summarisesWithin(document, options.withinWords, phrases)) return;
    if (opening && preamble)
      report('preamble', opening.sentence, { ...options, opening: excerpt(opening.sentence.text) });
    else report('missing', topOf(document), options);
  },
});

function summarisesWithin(document: Document, limit: number, phrases: Phrases): boolean {
  let words = 0;
  for (const prose of document.prose) {
    if (words >= limit) return false;
    if (isSummary(prose, phrases)) return true;
    words += prose.words;
  }
  return false;
}
