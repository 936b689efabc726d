import type { StandardSchemaV1 } from '@standard-schema/spec';
import { UsageError } from './errors.js';
import type { Finding, Location, Severity } from './finding.js';
import type { Document } from './model.js';
import type { Page } from './page.js';
import type { Format, Range } from './source.js';

/** The wording of a finding. `{{name}}` stands for a value given to `report`. */
export interface Message {
  message: string;
  help: string;
  /** For a case that is milder or graver than the rest of its rule. */
  severity?: Severity;
}

/** Replaces a range of the source with `text`. */
export interface Replacement extends Range {
  readonly text: string;
}

/** What a finding can carry besides its message and place. */
export interface ReportDetails<Place> {
  related?: readonly Place[];
  /** Only when the meaning cannot change. */
  fix?: readonly Replacement[];
  suggestions?: readonly { message: string; edits: readonly Replacement[] }[];
  data?: Record<string, unknown>;
}

/** A range, or a syntax-tree node such as one from `page.select`. */
export type Place = Range | { position?: { start: { offset?: number }; end: { offset?: number } } };

/** Reports a finding by message id, with the values for its placeholders. */
export type Report<Id extends string, At = Place> = (
  id: Id,
  at: At,
  values?: object,
  details?: ReportDetails<At>,
) => void;

/** What a rule reads about one file. */
export interface FileContext<Options> {
  readonly document: Document;
  /** Present for HTML. */
  readonly page: Page | undefined;
  readonly options: Options;
  /** The moment that ages are measured from. */
  readonly now: Date;
  /** @internal The golden record. */
  readonly facts?: unknown;
}

/** What a site rule reads at the end of a run. */
export interface SiteContext<Options, Id extends string, Summary> {
  /** One for each file that `collect` returned something for, sorted by file. */
  readonly summaries: readonly { readonly file: string; readonly summary: Summary }[];
  readonly options: Options;
  readonly now: Date;
  readonly report: Report<Id, Location>;
  /** @internal What the audit engine knows of the site's URLs. */
  readonly site?: unknown;
  /** @internal The golden record. */
  readonly facts?: unknown;
}

/** A sample that is both shown on the rule's page and run as a test. */
export interface Example {
  /** One file's text, or for a site rule several texts by file name. */
  text: string | Record<string, string>;
  format?: Format;
  /** The golden record, as YAML. */
  facts?: string;
  /** The heading ids that the baseline has for the file. */
  anchors?: string[];
  /** The HTTP status that the page is served with. */
  status?: number;
  options?: Record<string, unknown>;
}

/** What the rule's page says. */
export interface RuleDocs {
  why: string;
  basis: { kind: 'specification' | 'vendor documentation' | 'study' | 'editorial convention'; detail: string };
  whenNot: string;
  invalid: readonly Example[];
  valid: readonly Example[];
}

interface RuleBase<Options, Id extends string> {
  /** Flat and kebab-case; the same in every host. */
  id: string;
  description: string;
  /** One severity, or one for each preset. The default is `warning`; `strict` is never below `recommended`. */
  severity?: Severity | { recommended?: Severity | 'off'; strict?: Severity | 'off' };
  /** A Zod schema, or any other Standard Schema, that accepts `{}`. */
  options?: StandardSchemaV1<unknown, Options>;
  /** The options that the `strict` preset sets. */
  strictOptions?: NoInfer<Partial<Options>>;
  messages: Record<Id, Message>;
  docs?: RuleDocs;
  /** @internal The same words mean the same cause: they are folded into one finding, which outlives its first place. */
  repeats?: boolean | ((finding: Finding) => boolean);
}

/** Runs on Markdown, MDX and the main content of HTML. */
export interface DocumentRule<Options = unknown, Id extends string = string> extends RuleBase<Options, Id> {
  scope: 'document';
  check(context: FileContext<Options> & { readonly report: Report<Id> }): void;
}

/** Runs on HTML. */
export interface PageRule<Options = unknown, Id extends string = string> extends RuleBase<Options, Id> {
  scope: 'page';
  check(context: FileContext<Options> & { readonly page: Page; readonly report: Report<Id> }): void;
  /** @internal The part of the rule that needs the whole site. */
  checkSite?(context: SiteContext<Options, Id, never>): void;
}

/** Collects a small summary that survives `JSON.stringify` from each file, and checks all of them at the end. */
export interface SiteRule<Options = unknown, Id extends string = string, Summary = unknown> extends RuleBase<
  Options,
  Id
> {
  scope: 'site';
  collect(context: FileContext<Options> & { readonly locate: (place: Place) => Location }): Summary | undefined;
  check(context: SiteContext<Options, Id, Summary>): void;
}

/** A rule for JavaScript and TypeScript. Only ESLint has its code; the other hosts just know of it. */
export interface ScriptRule extends RuleBase<unknown, string> {
  scope: 'script';
}

export function describeScriptRule(rule: Omit<ScriptRule, 'scope'>): Rule {
  return { ...rule, scope: 'script' };
}

/** Any rule. */
export type Rule = DocumentRule | PageRule | SiteRule | ScriptRule;

/** Makes a rule that runs in every host. It infers the options from their schema and the ids from `messages`. */
export function defineRule<Id extends string, Options = Record<string, never>, Summary = unknown>(
  rule: DocumentRule<Options, Id> | PageRule<Options, Id> | SiteRule<Options, Id, Summary>,
): Rule {
  assertRule(rule);
  return rule;
}

/** Explains what a value lacks to be a rule. */
export function assertRule(value: unknown): asserts value is Rule {
  const rule = (value ?? {}) as Partial<Record<keyof SiteRule, unknown>>;
  const fail = (need: string): never => {
    throw new UsageError(`The rule ${typeof rule.id === 'string' ? `“${rule.id}”` : 'without an id'} needs ${need}.`);
  };
  if (typeof rule.id !== 'string' || !/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(rule.id)) fail('a kebab-case id');
  if (!['document', 'page', 'site'].includes(String(rule.scope))) fail('a scope: document, page or site');
  if (typeof rule.messages !== 'object' || !rule.messages) fail('its messages');
  if (typeof rule.check !== 'function') fail('a check function');
  if (rule.scope === 'site' && typeof rule.collect !== 'function') fail('a collect function');
}
