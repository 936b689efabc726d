import { defineRule, type Location, type Rule } from '@answerwright/core';
import type { Report, SiteContext, SiteRule } from '@answerwright/core/internal';
import type { Site } from './site.js';

interface Context<Options, Id extends string> {
  site: Site;
  options: Options;
  now: Date;
  report: Report<Id, Location>;
}

/** Wraps a check that reads the model of a site. Files that belong to no site have no model, and are passed over. */
export function withSite<Options, Id extends string>(
  check: (context: Context<Options, Id>) => void,
): (context: SiteContext<Options, Id, unknown>) => void {
  return ({ site, options, now, report }) => {
    if (site) check({ site: site as Site, options, now, report });
  };
}

/** A site rule that reads the shared model instead of collecting summaries of its own. */
export function defineSiteRule<Id extends string, Options = Record<string, never>>(
  rule: Omit<SiteRule<Options, Id>, 'scope' | 'collect' | 'check'> & { check: (context: Context<Options, Id>) => void },
): Rule {
  return defineRule<Id, Options>({ ...rule, scope: 'site', collect: () => undefined, check: withSite(rule.check) });
}
