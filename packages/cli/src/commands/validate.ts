import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { fetchText, isUrl } from '@answerwright/audit/internal';
import { type Limits, UsageError } from '@answerwright/core';
import { assertSize, decode, reasonOf, SourceError } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { printable } from '@answerwright/report/internal';
import { type ItemResult, validate, type Validation } from '@answerwright/validate';
import { describeProblem } from '@answerwright/validate/internal';
import { Configs } from '../configs.js';
import { readText } from '../files.js';
import { findFiles } from '../find-files.js';

type Result = Validation & { file: string };

const isData = (name: string): boolean => /\.(?:html?|json|jsonld)$/i.test(name);

export async function validateCommand(inputs: string[], flags: { format: 'pretty' | 'json' }): Promise<number> {
  const cwd = process.cwd();
  const { limits } = (await new Configs(cwd, {}).nearest(cwd)).settingsFor('');
  const results: Result[] = [];
  for (const input of inputs) {
    if (input === '-') results.push(await validateInput(limits));
    else if (isUrl(input)) results.push(await validateUrl(input, limits));
    else for (const path of filesOf(input)) results.push(validateFile(path, limits));
  }
  const json = inputs.length === 1 && results.length === 1 ? results[0] : results;
  process.stdout.write(
    flags.format === 'json' ? `${JSON.stringify(json, undefined, 2)}\n` : results.map(formatResult).join('\n'),
  );
  return results.some(({ issues }) => issues.some(({ severity }) => severity === 'error')) ? 1 : 0;
}

/** A folder's JSON files are mostly not structured data, so they are only read when a name or a glob asks for them. */
function filesOf(input: string): string[] {
  const stats = statSync(input, { throwIfNoEntry: false });
  if (stats?.isFile()) return [input];
  const accepts = stats ? (name: string): boolean => isData(name) && !/\.json$/i.test(name) : isData;
  return findFiles([input], process.cwd(), { accepts, names: 'HTML or JSON-LD' });
}

async function validateUrl(input: string, limits: Limits): Promise<Result> {
  const { url, text } = await fetchText(input, { limits });
  return { file: url, ...validate(text, { url, limits }) };
}

function validateFile(path: string, limits: Limits): Result {
  const file = relativePath(process.cwd(), path);
  const format = /json/i.test(extname(path)) ? 'json' : isData(path) ? 'html' : undefined;
  try {
    return { file, ...validate(readText(path, limits).text, { format, limits }) };
  } catch (thrown) {
    return unread(file, thrown);
  }
}

async function validateInput(limits: Limits): Promise<Result> {
  const file = '<stdin>';
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      assertSize((size += chunk.length), limits);
      chunks.push(chunk);
    }
    return { file, ...validate(decode(Buffer.concat(chunks), { html: true }).text, { limits }) };
  } catch (thrown) {
    return unread(file, thrown);
  }
}

/** Input that is too large is an issue, so that the rest is still validated. Any other failure ends the run. */
function unread(file: string, thrown: unknown): Result {
  if (!(thrown instanceof SourceError && thrown.rule === 'limit-exceeded'))
    throw new UsageError(`${file}: ${reasonOf(thrown)}`);
  const { rule: code, message, help } = thrown;
  const issue = { code, message, help, ...describeProblem({ code, message, help, at: () => undefined }) };
  return { file, items: [], issues: [issue], score: 0 };
}

function formatResult({ file, items, issues, score }: Result): string {
  const lines = [`${file}  score ${score}`, ...items.map(formatItem)];
  if (items.length + issues.length === 0) lines.push('  No structured data.');
  for (const { start, severity, path, message, help, docsUrl } of issues) {
    lines.push(
      '',
      `  ${file}${start ? `:${start.line}:${start.column}` : ''}  ${severity}  ${path}`,
      `    ${message}`,
      `    ${help}`,
    );
    if (severity !== 'info') lines.push(`    ${docsUrl}`);
  }
  return `${lines.map(printable).join('\n')}\n`;
}

function formatItem({ path, features }: ItemResult): string {
  const verdicts = features.map(({ name, status, eligible }) =>
    status === 'retired'
      ? `${name}: retired`
      : `${name}: ${eligible ? 'eligible' : 'not eligible'}${status === 'active' ? '' : ` (${status})`}`,
  );
  return `  ${path}  ${verdicts.join('; ') || 'no Google feature applies'}`;
}
