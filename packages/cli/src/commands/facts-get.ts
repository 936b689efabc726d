import { printable } from '@answerwright/report/internal';
import { type FactsFlags, openRecord } from './facts-record.js';

export async function getCommand(path: string, flags: FactsFlags): Promise<number> {
  const { record } = await openRecord(flags);
  const at = flags.now ?? new Date();
  const text = record.format(path, { at, locale: flags.locale });
  if (flags.format === 'json') {
    const { about, owner, source, reviewed, statement, public: isPublic } = record.fact(path);
    const result = {
      path,
      value: record.get(path, { at }),
      text,
      about,
      owner,
      source,
      reviewed,
      statement,
      public: isPublic,
    };
    console.log(JSON.stringify(result, undefined, 2));
  } else console.log(text.split('\n').map(printable).join('\n'));
  return 0;
}
