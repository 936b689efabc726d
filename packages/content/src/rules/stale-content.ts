import { defineRule, type Field } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { parseDate } from '@answerwright/document/internal';
import { z } from 'zod';
import { topOf } from '../sections.js';

const DAY = 86_400_000;
const day = (date: Date): string => date.toISOString().slice(0, 10);

export const staleContent = defineRule({
  id: 'stale-content',
  scope: 'document',
  description: 'Require a date, and a recent one',
  severity: { strict: 'warning' },
  options: z.strictObject({
    maxAgeDays: z.int().positive().default(365).describe('The most days since the last update.'),
    requireDate: z.boolean().default(true).describe('Report a page that has no date.'),
  }),
  messages: {
    undated: { message: 'The page has no date.', help: 'Add a `date`, and an `updated` when you revise it.' },
    unreadable: {
      message: '`{{name}}` is not a date that can be read in only one way: {{text}}.',
      help: 'Write it as year-month-day, such as 2026-03-01.',
    },
    stale: {
      message: 'The page was last updated on {{date}}, more than {{maxAgeDays}} days ago.',
      help: 'Review it, and then set its update date.',
    },
    backwards: {
      message: 'The update date {{date}} is before the publish date {{published}}.',
      help: 'Correct one of them.',
    },
  },
  docs: {
    why: 'Facts age, and a date tells a reader how far to trust them. Dates come from front matter under their usual names, from an HTML page’s metadata, or from a file name such as `2026-03-01-tides.md`. `--now` sets the day that ages are measured from.',
    basis: { kind: 'editorial convention', detail: 'Regular review of published content.' },
    whenNot: 'On news and changelogs, which are true of their day, or when dates come from git.',
    invalid: [{ text: '---\ndate: 2019-03-01\n---' }, { text: '---\ndate: 2026-03-01\nupdated: 2026-01-15\n---' }],
    valid: [{ text: '---\ndate: 2019-03-01\nupdated: 2026-11-02\n---' }],
  },
  check({ document, options, now, report }) {
    const { published, updated, unlisted } = document.metadata;
    if (document.frontMatter?.error || unlisted?.value) return;
    const unreadable = [published, updated].filter(
      (field): field is Field<undefined> => field !== undefined && !field.value,
    );
    for (const field of unreadable) {
      report('unreadable', field, {
        name: field.name,
        text: excerpt(document.source.text.slice(field.start, field.end)),
      });
    }
    if (unreadable.length > 0) return;
    if (
      published?.value &&
      updated?.value &&
      day(updated.value) < day(published.value) &&
      +published.value - +updated.value >= DAY
    ) {
      return report('backwards', updated, { date: day(updated.value), published: day(published.value) });
    }
    // An archived page is old on purpose, and archive-signals checks that it says so.
    if (document.frontMatter?.data.archived === true) return;
    const latest = updated ?? published;
    const date =
      latest?.value ?? parseDate(/(?:^|\/)(\d{4}-\d\d-\d\d)[^/]*(?:\/index\.\w+)?$/.exec(document.source.file)?.[1]);
    if (!date) {
      if (options.requireDate) report('undated', topOf(document));
    } else if (+now - +date > options.maxAgeDays * DAY) {
      report('stale', latest ?? topOf(document), { ...options, date: day(date) });
    }
  },
});
