import { isRecord, reasonOf } from '@answerwright/core/internal';
import { type Fault, fieldsAmong, type Row, valuesOf } from './fields.js';

function rowOf(data: unknown, place: Row['place']): Row | Fault {
  if (!isRecord(data)) return { place, problem: 'This is not a JSON object.' };
  return { place, values: valuesOf(fieldsAmong(Object.keys(data)), Object.values(data)) };
}

/** One object a line. A file that is one JSON list, or one object over several lines, is read too. */
export function jsonRows(text: string): (Row | Fault)[] {
  try {
    const whole: unknown = JSON.parse(text);
    if (Array.isArray(whole)) return whole.map((item, index) => rowOf(item, `item ${index + 1}`));
    return [rowOf(whole, text.slice(0, text.search(/\S/)).split('\n').length)];
  } catch (thrown) {
    if (/^\s*\[/.test(text)) {
      const offset = Number(/position (\d+)/.exec(reasonOf(thrown))?.[1] ?? 0);
      return [
        {
          place: text.slice(0, offset).split('\n').length,
          problem: `The list is not valid JSON: ${reasonOf(thrown)}.`,
        },
      ];
    }
  }
  // `trim` also takes the byte-order marks that joining files leaves.
  return text.split('\n').flatMap((line, index) => {
    try {
      return line.trim() ? rowOf(JSON.parse(line.trim()), index + 1) : [];
    } catch (thrown) {
      return { place: index + 1, problem: `The line is not valid JSON: ${reasonOf(thrown)}.` };
    }
  });
}
