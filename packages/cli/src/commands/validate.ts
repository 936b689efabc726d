import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fetchText, isUrl } from '@answerwright/audit/internal';
import { UsageError } from '@answerwright/core';
import { decode, DEFAULT_LIMITS, reasonOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { printable } from '@answerwright/report/internal';
import { type ItemResult, validate, type Validation } from '@answerwright/validate';
import { readText } from '../files.js';
import { findFiles } from '../find-files.js';

type Result = Validation & { file: string };

const isData = (name: string): boolean => /\.(?:html?|json|jsonld)$/i.test(name);

export async function validateCommand(inputs: string[], flags: { format: 'pretty' | 'json' }): Promise<number> {
  const results: Result[] = [];
  for (const input of inputs) {
    if (input === '-')
      results.push({ file: '<stdin>', ...validate(decode(await buffer(process.stdin), { html: true }).text) });
    else if (isUrl(input)) results.push(await validateUrl(input));
    else for (const path of filesOf(input)) results.push(validateFile(path));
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

async function validateUrl(input: string): Promise<Result> {
  const { url, text } = await fetchText(input, { limits: DEFAULT_LIMITS });
  return { file: url, ...validate(text, { url }) };
}

function validateFile(path: string): Result {
  const file = relativePath(process.cwd(), path);
  const format = /json/i.test(extname(path)) ? 'json' : isData(path) ? 'html' : undefined;
  try {
    return { file, ...validate(readText(path, DEFAULT_LIMITS).text, { format }) };
  } catch (thrown) {
    throw new UsageError(`${file}: ${reasonOf(thrown)}`);
  }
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
