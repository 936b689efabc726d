import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '@answerwright/core';
import { counted, reasonOf } from '@answerwright/core/internal';
import type { Quantity } from '@answerwright/facts';
import {
  dimensionOf,
  discover,
  type DiscoveredFact,
  type Discovery,
  formatValue,
  type Place,
  starterRecord,
} from '@answerwright/facts/internal';
import { printable } from '@answerwright/report/internal';
import { Configs } from '../configs.js';
import { findFiles } from '../find-files.js';
import { readPages } from './facts-pages.js';
import type { FactsFlags } from './facts-record.js';

export type DiscoverFlags = Pick<FactsFlags, 'format' | 'output'> & { brand?: string };

const MOST_PLACES = 5;
const WIDTH = 90;

function assertWritable(output: string): void {
  if (!/\.(?:ya?ml|json)$/i.test(output))
    throw new UsageError(`${output}: the name of a record ends in .yaml, .yml or .json.`);
  try {
    lstatSync(output);
  } catch {
    return;
  }
  throw new UsageError(`${output} already exists, and is left as it is. Give --output a new file.`);
}

function writeStarter(output: string, discovery: Discovery): void {
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, starterRecord(discovery, /\.json$/i.test(output) ? 'json' : 'yaml'), { flag: 'wx' });
  } catch (thrown) {
    throw new UsageError(`${output} cannot be written: ${reasonOf(thrown)}`);
  }
}

/** The part of a sentence around its value. */
function excerpt({ sentence, text }: Place): string {
  const from = sentence.length > WIDTH ? Math.max(0, sentence.indexOf(text) - WIDTH / 2) : 0;
  const part = sentence.slice(from, from + WIDTH).replace(/\s+/g, ' ');
  return `${from > 0 ? '…' : ''}${part}${from + WIDTH < sentence.length ? '…' : ''}`;
}

function placeLines(places: readonly Place[], indent: string): string[] {
  const lines = places
    .slice(0, MOST_PLACES)
    .map((place) => `${place.file}:${place.start.line}:${place.start.column}  ${excerpt(place)}`);
  if (places.length > MOST_PLACES) lines.push(`and ${places.length - MOST_PLACES} more, which --format json lists`);
  return lines.map((line) => indent + line);
}

/** The label already says what a count is of. */
function shown(value: Quantity): string {
  const counts = dimensionOf(value) === 'count';
  return formatValue(counts ? { amount: value.amount } : value);
}

function factLines({ label, values }: DiscoveredFact): string[] {
  const [only] = values;
  if (only && values.length === 1) return [`  ${label} = ${shown(only.value)}`, ...placeLines(only.places, '    ')];
  return [
    `  ${label}`,
    ...values.flatMap(({ value, places }) => [`    ${shown(value)}`, ...placeLines(places, '      ')]),
  ];
}

function describe({ brand, facts, unplaced }: Discovery, pages: number, flags: DiscoverFlags): string[] {
  const part = (title: string, lines: string[]): string[] => (lines.length > 0 ? [title, ...lines, ''] : []);
  const disputed = facts.filter(({ values }) => values.length > 1);
  const guess = brand
    ? `The brand seems to be ${brand}; if it is not, pass --brand <name>.`
    : 'No brand name stands out; pass --brand <name>.';
  const next = flags.output
    ? [`Wrote ${flags.output}. Check its values, then run: answerwright check --facts ${flags.output}`]
    : facts.length > 0
      ? ['To write them as a record, add --output facts.yaml.']
      : [];
  return [
    ...part('The pages disagree', disputed.flatMap(factLines)),
    ...part('Prices and limits', facts.filter(({ values }) => values.length === 1).flatMap(factLines)),
    ...part('Other prices, of no clear subject', placeLines(unplaced, '  ')),
    facts.length > 0
      ? `${counted(facts.length, 'fact')} in ${counted(pages, 'page')}; ${counted(disputed.length, 'disagreement')}.`
      : `No prices or limits found in ${counted(pages, 'page')}.`,
    ...(flags.brand ? [] : [guess]),
    ...next,
  ];
}

export async function discoverCommand(paths: string[], flags: DiscoverFlags): Promise<number> {
  const { output } = flags;
  const brand = flags.brand?.trim();
  if (brand === '') throw new UsageError('--brand needs a name.');
  if (output !== undefined) assertWritable(output);
  const files = findFiles(paths.length > 0 ? paths : ['.'], process.cwd());
  const pages = [];
  for await (const page of readPages(files, new Configs(process.cwd(), {}))) pages.push(page);
  const discovery = discover(pages, { brand });
  if (output !== undefined) writeStarter(output, discovery);

  if (flags.format === 'json') {
    const { facts } = discovery;
    const disagreements = facts.filter(({ values }) => values.length > 1).length;
    const summary = { pages: pages.length, facts: facts.length, disagreements };
    console.log(JSON.stringify({ version: 1, summary, ...discovery }, undefined, 2));
  } else console.log(describe(discovery, pages.length, flags).map(printable).join('\n'));
  return 0;
}
