import { compareText } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import { formatValue, valueOn } from '@answerwright/facts/internal';
import type { FactMark } from './model.js';

/** The changes of facts from one day to another, both included. */
export function marksOf(record: GoldenRecord, first: string, last: string): FactMark[] {
  const marks = [...record.facts.values()].flatMap((fact) =>
    fact.history.flatMap(({ value, until: day }, index): FactMark[] => {
      if (day === undefined || day < first || day > last) return [];
      const next = valueOn(fact, day) ?? fact.history[index + 1] ?? fact;
      const [from, to] = [formatValue(value), formatValue(next.value)];
      return from === to ? [] : [{ day, fact: fact.path, from, to }];
    }),
  );
  return marks.sort((a, b) => compareText(a.day, b.day) || compareText(a.fact, b.fact));
}
