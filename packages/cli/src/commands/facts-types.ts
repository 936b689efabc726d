import { declarationsOf, factTypes } from '@answerwright/facts/internal';
import { writeAtomically } from '../files.js';
import { type FactsFlags, openRecord } from './facts-record.js';

export async function typesCommand(flags: FactsFlags): Promise<number> {
  const { record } = await openRecord(flags);
  const text =
    flags.format === 'json'
      ? `${JSON.stringify(Object.fromEntries(factTypes(record)), undefined, 2)}\n`
      : declarationsOf(record);
  if (flags.output) writeAtomically(flags.output, text);
  else process.stdout.write(text);
  return 0;
}
