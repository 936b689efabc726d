import type { Severity } from '@answerwright/core';
import { type Item, pathOf, type Where } from './graph.js';

const JSON_LD = 'https://www.w3.org/TR/json-ld11/';
export const POLICIES = 'https://developers.google.com/search/docs/appearance/structured-data/sd-policies';

/** Each code, with its severity and the rule that reports it. */
export const CODES = {
  'invalid-json': ['error', 'jsonld-syntax'],
  'limit-exceeded': ['error', 'jsonld-syntax'],
  cycle: ['error', 'jsonld-syntax'],
  'missing-context': ['error', 'jsonld-syntax'],
  'missing-type': ['error', 'jsonld-syntax'],
  'untyped-value': ['warning', 'jsonld-syntax'],
  'duplicate-key': ['warning', 'jsonld-syntax'],
  'remote-context': ['info', undefined],
  'unknown-type': ['warning', 'schema-vocabulary'],
  'unknown-property': ['warning', 'schema-vocabulary'],
  'wrong-domain': ['warning', 'schema-vocabulary'],
  'wrong-range': ['warning', 'schema-vocabulary'],
  'invalid-value': ['warning', 'schema-vocabulary'],
  superseded: ['info', 'schema-vocabulary'],
  'missing-required': ['error', 'schema-required'],
  'unmet-requirement': ['error', 'schema-required'],
  incomplete: ['warning', 'schema-required'],
  'not-eligible': ['info', 'schema-recommended'],
  'missing-recommended': ['info', 'schema-recommended'],
  retired: ['info', 'schema-retired'],
  'dangling-reference': ['warning', 'schema-reference'],
  'conflicting-values': ['warning', 'schema-reference'],
} as const satisfies Record<string, readonly [Severity, string | undefined]>;

/** The kind of an issue. */
export type IssueCode = keyof typeof CODES;

/** An issue whose place is not yet worked out. */
export interface Problem {
  code: IssueCode;
  message: string;
  help: string;
  at: Where;
  item?: Item;
  property?: string;
  docsUrl?: string;
  /** Text that, put at the place, would mend it. */
  replacement?: string;
  /** The feature that asks for the property, and the item that aims at it. */
  feature?: { name: string; item: Item };
}

export function describe(problem: Problem): { severity: Severity; property: string; path: string; docsUrl: string } {
  const { code, item, property = '', docsUrl } = problem;
  const [severity, rule] = CODES[code];
  return {
    severity,
    property,
    path: item ? pathOf(item, property) : '',
    docsUrl: docsUrl ?? (rule === 'jsonld-syntax' ? JSON_LD : POLICIES),
  };
}
