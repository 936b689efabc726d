import { parseDate } from '@answerwright/document/internal';
import { z } from 'zod';

const text = z.string().trim().min(1);
const date = z.custom<string | Date>((value) => parseDate(value) !== undefined, 'expected a date such as 2026-03-01');
const person = z.union([text, z.looseObject({ name: text })], 'expected a name, or an object with one');

/** Front matter for an article: a title, a description, a date and an author. Other fields are allowed. */
export const articleSchema = z.looseObject({
  title: text,
  description: text,
  date,
  updated: date.optional(),
  author: z.union([person, z.array(person).min(1)], 'expected a name, an object with one, or a list of these'),
  tldr: text.optional(),
  tags: z.array(text).optional(),
  faq: z.array(z.looseObject({ question: text, answer: text })).optional(),
});

/** Front matter for a changelog entry: a title, a description and a date. Other fields are allowed. */
export const changelogSchema = z.looseObject({
  title: text,
  description: text,
  date,
  version: text.optional(),
  breaking: z.boolean().optional(),
  tldr: text.optional(),
});
