import picomatch from 'picomatch';
import { type Config, type Override, parseConfig, type Preset } from './config.js';
import { UsageError } from './errors.js';
import { DEFAULT_LIMITS, type Limits } from './limits.js';
import type { DataPath } from './model.js';
import { assertRule, type Rule } from './rule.js';
import {
  activate,
  type ActiveRule,
  ENGINE_RULES,
  findRule,
  ownSeverity,
  parseChoice,
  type RuleChoice,
} from './rule-settings.js';

/** What a command's flags lay over every config. */
export interface Flags {
  preset?: Preset;
  rules?: Override['rules'];
  /** Runs just these rules, even ones that the preset leaves off. */
  only?: readonly string[];
  /** Opens the record that a config names, or one in its place. */
  openFacts?(named: Config['facts']): Settings['facts'];
}

/** All that decides how one file is checked. */
export interface Settings {
  active: readonly ActiveRule[];
  /** Every rule that front matter and comments may name. */
  known: ReadonlyMap<string, Rule>;
  language: string | undefined;
  limits: Limits;
  /** The golden record as it is now, when there is one. Its type belongs to a package above this one. */
  facts?: () => unknown;
  /** The rules that are on once a file's front matter has had its say. */
  withChoices(choices: ReadonlyMap<string, RuleChoice>): ActiveRule[];
}

/** A checked config. Paths are relative to its folder, with slashes. */
export interface ResolvedConfig {
  config: Config;
  known: ReadonlyMap<string, Rule>;
  ignores(path: string): boolean;
  settingsFor(path: string): Settings;
}

/** Checks a config against the rules, and throws a `UsageError` for the first thing wrong with it. */
export function resolveConfig(value: unknown, builtIn: readonly Rule[], flags: Flags = {}): ResolvedConfig {
  const config = parseConfig(value ?? {});
  const known = indexRules(builtIn, config.customRules ?? []);
  const read = (rules: Override['rules'], at: DataPath): Map<string, RuleChoice> =>
    new Map(
      Object.entries(rules ?? {}).map(([id, setting]) => [
        id,
        parseChoice(findRule(known, id, at), setting, [...at, id]),
      ]),
    );
  const base = { ...config, choices: read(config.rules, ['rules']) };
  const overrides = (config.overrides ?? []).map((override, index) => ({
    ...override,
    matches: matcher(override.files),
    choices: read(override.rules, ['overrides', index, 'rules']),
  }));
  const flagged = read(flags.rules, ['--rule']);
  const candidates = flags.only
    ? [...new Set(flags.only)].map((id) => findRule(known, id, ['--only']))
    : known.values();
  const rules = [...candidates];
  const facts = flags.openFacts?.(config.facts);

  function build(matching: typeof overrides): Settings {
    const layers = [base, ...matching];
    const preset = flags.preset ?? layers.findLast((layer) => layer.preset)?.preset ?? 'recommended';
    const withChoices = (own: ReadonlyMap<string, RuleChoice>): ActiveRule[] =>
      rules.flatMap((rule) => {
        const choices = [...layers.map((layer) => layer.choices), flagged].flatMap((map) => map.get(rule.id) ?? []);
        if (flags.only && !activate(rule, preset, choices)) choices.push({ severity: ownSeverity(rule), options: {} });
        const last = own.get(rule.id);
        return activate(rule, preset, last ? [...choices, last] : choices) ?? [];
      });
    return {
      active: withChoices(new Map()),
      known,
      language: layers.findLast((layer) => layer.language)?.language,
      limits: { ...DEFAULT_LIMITS, ...config.limits },
      facts,
      withChoices,
    };
  }

  const built = new Map([['', build([])]]);
  return {
    config,
    known,
    ignores: matcher(config.ignore ?? []),
    settingsFor(path) {
      const matching = overrides.filter(({ matches }) => matches(path));
      const key = matching.map((override) => overrides.indexOf(override)).join();
      const settings = built.get(key) ?? build(matching);
      built.set(key, settings);
      return settings;
    },
  };
}

function indexRules(builtIn: readonly Rule[], custom: readonly unknown[]): Map<string, Rule> {
  const rules = new Map(builtIn.map((rule) => [rule.id, rule]));
  for (const rule of custom) {
    assertRule(rule);
    if (rules.has(rule.id) || ENGINE_RULES.includes(rule.id)) {
      throw new UsageError(`customRules: the id “${rule.id}” is taken.`);
    }
    rules.set(rule.id, rule);
  }
  return rules;
}

/** A folder's name stands for all that is in it, and a later `!glob` takes files out again. */
function matcher(globs: readonly string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const negated = glob.startsWith('!');
    const pattern = glob.replace(/^!?(?:\.?\/)?/, '').replace(/\/$/, '') || '**';
    return { negated, test: picomatch([pattern, `${pattern}/**`], { dot: true }) };
  });
  return (path) => tests.findLast(({ test }) => test(path))?.negated === false;
}
