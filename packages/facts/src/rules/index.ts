import type { Rule } from '@answerwright/core';
import { archiveSignals } from './archive-signals.js';
import { brandName } from './brand-name.js';
import { clientPermission } from './client-permission.js';
import { factHardcoded } from './fact-hardcoded.js';
import { factMismatch } from './fact-mismatch.js';
import { factReference } from './fact-reference.js';
import { factReviewDue } from './fact-review-due.js';
import { factStale } from './fact-stale.js';

/** The rules that read the golden record. Each is silent without one. */
export const factRules: readonly Rule[] = [
  archiveSignals,
  brandName,
  clientPermission,
  factHardcoded,
  factMismatch,
  factReference,
  factReviewDue,
  factStale,
];
