import { defineRule, type Location } from '@answerwright/core';
import { startOfFile } from '@answerwright/core/internal';
import { z } from 'zod';
import { locateInRecord } from '../record/parse-record.js';
import { dayOf, isGoldenRecord } from '../record/record.js';

const DAY_MS = 86_400_000;
const recordWith = (line: string): string =>
  `version: 1\nbrand: { name: Tidewater }\nfacts:\n  trial.length:\n    value: { amount: 14, unit: day }\n    ${line}`;

export const factReviewDue = defineRule({
  id: 'fact-review-due',
  scope: 'site',
  description: 'Require facts to be reviewed regularly, and optionally to have an owner',
  options: z.strictObject({
    maxAgeDays: z.int().positive().default(365).describe('The most days since a fact was reviewed.'),
    requireOwner: z.boolean().default(false).describe('Whether every fact needs an `owner`.'),
  }),
  messages: {
    due: {
      message: 'The fact “{{fact}}” was last reviewed on {{reviewed}}, {{days}} days ago; the limit is {{maxAgeDays}}.',
      help: '{{action}} that it still holds, and set `reviewed` to today.',
    },
    ownerless: { message: 'The fact “{{fact}}” has no owner.', help: 'Add an `owner`: the team or person to ask.' },
  },
  docs: {
    why: 'Every page is checked against the record, and only a person can check the record. A fact’s age counts from its `reviewed` date; one without that date is not on the schedule. Findings are placed in the record’s own file.',
    basis: { kind: 'editorial convention', detail: 'A review schedule.' },
    whenNot: 'When the record is generated from another system.',
    invalid: [
      { facts: recordWith('reviewed: 2023-01-10'), text: 'Start a trial.' },
      { facts: recordWith('terms: [trial]'), text: 'Start a trial.', options: { requireOwner: true } },
    ],
    valid: [{ facts: recordWith('owner: Growth team'), text: 'Start a trial.', options: { requireOwner: true } }],
  },
  collect: () => undefined,
  check({ options, now, facts: record, report }) {
    if (!isGoldenRecord(record)) return;
    const today = dayOf(now);
    for (const { path, owner, reviewed } of record.facts.values()) {
      // A record that was given as data has no file.
      const at = (...keys: string[]): Location =>
        locateInRecord(record, ['facts', path, ...keys]) ?? startOfFile('facts');
      const data = { fact: path, ...(owner && { owner }) };
      if (options.requireOwner && !owner) report('ownerless', at(), data, { data });

      if (!reviewed) continue;
      const days = (Date.parse(today) - Date.parse(reviewed)) / DAY_MS;
      if (days <= options.maxAgeDays) continue;
      const values = { ...options, fact: path, reviewed, days, action: owner ? `Ask ${owner} to confirm` : 'Confirm' };
      report('due', at('reviewed'), values, { data: { ...data, reviewed } });
    }
  },
});
