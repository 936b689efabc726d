import { isRecord } from '@answerwright/core/internal';

/** The little that content rules read of the golden record, whose package they may not import. */
interface RecordView {
  readonly brand: { readonly name: string; readonly aliases: readonly string[] };
  readonly facts: ReadonlyMap<string, { readonly value: unknown; readonly terms: readonly string[] }>;
}

const viewOf = (facts: unknown): RecordView | undefined => facts as RecordView | undefined;

export function brandNames(facts: unknown): string[] {
  const brand = viewOf(facts)?.brand;
  return brand ? [brand.name, ...brand.aliases] : [];
}

/** Whether a share or a large count is the value of a fact. A sentence must have one of the fact's terms, if it has any. */
export function isRecorded(facts: unknown, statistic: string, sentence: string): boolean {
  const scale = /billion|milliard/i.test(statistic) ? 1e9 : /mill/i.test(statistic) ? 1e6 : 1;
  const share = scale === 1 && !/ (?:in|out of) /i.test(statistic);
  if (scale === 1 && !share) return false;
  const amount = Number.parseFloat(statistic.replace(',', '.')) * scale;
  const lower = sentence.toLowerCase();
  return [...(viewOf(facts)?.facts.values() ?? [])].some(({ value, terms }) => {
    const quantity = isRecord(value) ? value : { amount: value };
    return (
      Math.abs(Number(quantity.amount) - amount) < 1e-6 &&
      share === (quantity.unit === 'percent' || quantity.unit === '%') &&
      (terms.length === 0 || terms.some((term) => lower.includes(term.toLowerCase())))
    );
  });
}
