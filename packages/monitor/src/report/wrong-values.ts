import type { GoldenRecord } from '@answerwright/facts';
import { canonicalUnit, isQuantity, magnitudes, type PlacedClaim } from '@answerwright/facts/internal';

/** A claim that contradicts a fact. */
export type WrongClaim = PlacedClaim & { fact: string; verdict: 'stale' | 'mismatch' };

export const isWrong = (claim: PlacedClaim): claim is WrongClaim =>
  claim.fact !== undefined && (claim.verdict === 'stale' || claim.verdict === 'mismatch');

/** Names a fact's wrong value however it is written: “30 days” and “a 30-day trial” give `trial.length=30`. */
export function idOf({ fact, mention, text, until }: WrongClaim, record: GoldenRecord): string {
  const { value, history } = record.fact(fact);
  if (!mention) {
    const past = until === undefined ? undefined : history.find((old) => old.until === until)?.value;
    return `${fact}=${(typeof past === 'string' ? past : text).toLowerCase()}`;
  }
  const unit = canonicalUnit((isQuantity(value) && value.unit) || '');
  const inUnit = (amount: number): number =>
    Number(((magnitudes(amount, mention.unit ?? unit)[0] ?? amount) / (magnitudes(1, unit)[0] ?? 1)).toPrecision(10));
  const figures = mention.max === undefined ? [mention.amount] : [mention.amount, mention.max];
  return `${fact}=${mention.date ?? figures.map(inUnit).join('..')}`;
}
