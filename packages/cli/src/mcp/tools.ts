import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Finding, UsageError } from '@answerwright/core';
import { DEFAULT_LIMITS, formatOf, reasonOf } from '@answerwright/core/internal';
import { checkClaims, type GoldenRecord, parseRecord } from '@answerwright/facts';
import { validate } from '@answerwright/validate';
import type { McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { answerFrom, indexFiles } from '../ask.js';
import { checkWith } from '../check.js';
import { readText } from '../files.js';
import type { Unsaved } from '../plan.js';
import { reply } from './reply.js';
import type { Root } from './root.js';

const annotations = { readOnlyHint: true, openWorldHint: false };

const path = z.string().min(1).max(1000);
const text = z.string().max(1_000_000);
const paths = z
  .array(path)
  .min(1)
  .max(200)
  .optional()
  .describe('Files, folders or globs, from the root. Default: all.');
const near = path.optional().describe('In a monorepo: a file or folder whose nearest config names the record.');

async function recordOf(root: Root, place = '.'): Promise<GoldenRecord> {
  root.admit([place]);
  const record = (await root.configs().nearest(resolve(root.folder, place))).settingsFor('').facts?.();
  if (!record)
    throw new UsageError('There is no record: set `facts` in a config under the root, or start with --facts.');
  return parseRecord(record);
}

function unsavedOf(root: Root, content: string, name?: string): Unsaved {
  const file = name ?? (/^\s*<(?:!doctype|html|head|body|main|article)\b/i.test(content) ? 'text.html' : 'text.md');
  root.admit([file]);
  const format = formatOf(file);
  if (!format) throw new UsageError(`${file}: not the name of a Markdown, MDX or HTML file.`);
  return { file, text: content, format };
}

function readData(root: Root, name: string): string {
  root.admit([name]);
  const file = resolve(root.folder, name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`${name}: no such file.`);
  if (!/\.(?:html?|json|jsonld)$/i.test(name)) throw new UsageError(`${name}: not an HTML or JSON-LD file.`);
  try {
    return readText(file, DEFAULT_LIMITS).text;
  } catch (thrown) {
    throw new UsageError(`${name}: ${reasonOf(thrown)}`);
  }
}

/** So that a cut list keeps what matters most. */
function worstFirst<Item extends Pick<Finding, 'severity'>>(items: readonly Item[]): Item[] {
  return ['error', 'warning', 'info'].flatMap((level) => items.filter(({ severity }) => severity === level));
}

export function addTools(server: McpServer, root: Root): McpServer {
  const cwd = root.folder;

  server.registerTool(
    'check',
    {
      description:
        'Check Markdown, MDX or HTML for wrong facts, hard-to-quote writing and faults of pages and sites. Give `paths`, or `text` for a draft. Each finding has its place and what to do.',
      inputSchema: z.strictObject({
        paths,
        text: text.optional().describe('A draft to check in place of files.'),
        filename: path.optional().describe('The path that `text` is checked as. It decides the format and the config.'),
        only: z.array(z.string().max(100)).min(1).max(200).optional().describe('The ids of the only rules to run.'),
      }),
      annotations,
    },
    (given) =>
      reply(async () => {
        if (given.text !== undefined && given.paths) throw new UsageError('Give `paths` or `text`, not both.');
        if (given.text === undefined && given.filename) throw new UsageError('`filename` goes with `text`.');
        const unsaved = given.text === undefined ? undefined : unsavedOf(root, given.text, given.filename);
        const inputs = unsaved ? [] : root.admit(given.paths ?? ['.']);
        // Workers would load the configs again, with no fence.
        const { report } = await checkWith(root.configs(given.only), inputs, { cwd, workers: 0 }, unsaved);
        const { summary, notices, findings } = report;
        return { fields: { summary, notices }, list: 'findings', items: worstFirst(findings) };
      }),
  );

  server.registerTool(
    'validate',
    {
      description: 'Validate structured data against schema.org and Google’s features. Give `text` or `path`.',
      inputSchema: z.strictObject({
        text: text.optional().describe('JSON-LD, or HTML that holds it.'),
        path: path.optional().describe('An HTML or JSON-LD file, from the root.'),
      }),
      annotations,
    },
    (given) =>
      reply(() => {
        if ((given.text === undefined) === (given.path === undefined))
          throw new UsageError('Give either `text` or `path`.');
        const { issues, ...fields } = validate(given.text ?? readData(root, given.path ?? ''));
        return { fields, list: 'issues', items: worstFirst(issues) };
      }),
  );

  server.registerTool(
    'get_fact',
    {
      description:
        'Get today’s value of a fact of the brand, such as a price or a limit. With no `path`, list them all.',
      inputSchema: z.strictObject({
        path: path.optional().describe('Such as pricing.team, or pricing for all that are under it.'),
        locale: z.string().max(35).optional().describe('The locale to write values for, such as de or pt-BR.'),
        near,
      }),
      annotations,
    },
    (given) =>
      reply(async () => {
        const record = await recordOf(root, given.near);
        const wanted = [...record.facts.values()].filter(
          (fact) =>
            !given.path || (`${fact.path}.`.startsWith(`${given.path}.`) && record.get(fact.path) !== undefined),
        );
        // It throws, with the nearest path or the reason.
        if (given.path && wanted.length === 0) record.format(given.path);
        const items = wanted.flatMap(({ path: name, about, label, statement, source, reviewed }) => {
          const value = record.get(name);
          if (value === undefined) return [];
          return {
            path: name,
            text: record.format(name, { locale: given.locale }),
            value,
            about,
            label,
            statement,
            source,
            reviewed,
          };
        });
        return { list: 'facts', items };
      }),
  );

  server.registerTool(
    'check_claims',
    {
      description:
        'Judge what a text says about the brand against its record. A claim is valid, stale (a past value), mismatch, or unknown (the record is silent).',
      inputSchema: z.strictObject({
        text,
        about: z
          .enum(['brand', 'nobody'])
          .optional()
          .describe('Whom a sentence that names no one is about. Default: brand. Use nobody for others’ writing.'),
        near,
      }),
      annotations,
    },
    (given) =>
      reply(async () => ({
        list: 'claims',
        items: checkClaims(given.text, await recordOf(root, given.near), { about: given.about }),
      })),
  );

  server.registerTool(
    'ask',
    {
      description: 'Find the passages of the site that best answer a question, each with the facts that it states.',
      inputSchema: z.strictObject({
        question: z.string().trim().min(1).max(1000),
        paths,
        top: z.int().min(1).max(20).optional().describe('How many passages to give. Default: 5.'),
      }),
      annotations,
    },
    (given) =>
      reply(async () => {
        const index = await indexFiles(root.admit(given.paths ?? ['.']), { cwd }, root.configs());
        const { summary, passages } = answerFrom(index, given.question, given.top);
        return { fields: { summary }, list: 'passages', items: passages };
      }),
  );
  return server;
}
