import type { Preset } from './config.js';
import { UsageError } from './errors.js';
import type { Severity } from './finding.js';
import type { DataPath } from './model.js';
import { didYouMean } from './nearest.js';
import type { Rule } from './rule.js';
import { formatPath, isRecord, parseWith } from './validation.js';

/** What one layer of settings says about one rule. */
export interface RuleChoice {
  severity: Severity | 'off';
  options: Record<string, unknown>;
}

/** A rule that is on for a file. */
export interface ActiveRule {
  rule: Rule;
  severity: Severity;
  /** With the defaults filled in. */
  options: unknown;
}

/** What the engine itself reports. These cannot be turned off. */
export const ENGINE_RULES = ['parse-error', 'limit-exceeded', 'rule-crash'];

const SEVERITIES = new Map<unknown, Severity | 'off'>([
  ['error', 'error'],
  ['warning', 'warning'],
  ['warn', 'warning'],
  ['info', 'info'],
  ['off', 'off'],
  // YAML 1.1 tools write a bare `off` back as false.
  [false, 'off'],
]);

/** A rule's severity in a preset. */
export function presetSeverity({ severity = 'warning' }: Rule, preset: Preset): Severity | 'off' {
  if (preset === 'none') return 'off';
  if (typeof severity === 'string') return severity;
  const { recommended = 'off', strict = recommended === 'off' ? 'warning' : recommended } = severity;
  return preset === 'strict' ? strict : recommended;
}

/** The severity that a rule has when it is turned on without one being named. */
export function ownSeverity(rule: Rule): Severity {
  const severities = [presetSeverity(rule, 'recommended'), presetSeverity(rule, 'strict')];
  return severities.find((severity) => severity !== 'off') ?? 'warning';
}

export function findRule(rules: ReadonlyMap<string, Rule>, id: string, at: DataPath): Rule {
  const rule = rules.get(id);
  if (rule) return rule;
  const problem = ENGINE_RULES.includes(id)
    ? `“${id}” comes from the engine and has no settings. To skip a file, add it to \`ignore\`.`
    : `unknown rule “${id}”.${didYouMean(id.replace(/^answerwright\//, ''), [...rules.keys()])}`;
  throw new UsageError(`${formatPath(at)}: ${problem}`);
}

/** Reads `'error'` or `['error', { … }]`, and checks the options against the rule's schema. */
export function parseChoice(rule: Rule, setting: unknown, at: DataPath): RuleChoice {
  const [level, options = {}, ...extra] = (Array.isArray(setting) ? setting : [setting]) as unknown[];
  const severity = SEVERITIES.get(level);
  if (!severity || !isRecord(options) || extra.length > 0) {
    const hint = typeof level === 'string' && !severity ? didYouMean(level, ['error', 'warning', 'info', 'off']) : '';
    throw new UsageError(`${formatPath(at)}: expected error, warning, info or off, or [severity, options].${hint}`);
  }
  if (Object.keys(options).length > 0) parseOptions(rule, options, at);
  return { severity, options };
}

export function parseOptions(rule: Rule, written: Record<string, unknown>, at: DataPath): unknown {
  if (rule.options) return parseWith(rule.options, written, at);
  if (Object.keys(written).length > 0) throw new UsageError(`${formatPath(at)}: this rule has no options.`);
  return {};
}

/** Lays choices over a preset: the last severity wins, and options add up. */
export function activate(rule: Rule, preset: Preset, choices: readonly RuleChoice[]): ActiveRule | undefined {
  const severity = choices.at(-1)?.severity ?? presetSeverity(rule, preset);
  if (severity === 'off') return undefined;
  const written: Record<string, unknown> = preset === 'strict' ? { ...rule.strictOptions } : {};
  for (const choice of choices) Object.assign(written, choice.options);
  return { rule, severity, options: parseOptions(rule, written, ['rules', rule.id]) };
}
