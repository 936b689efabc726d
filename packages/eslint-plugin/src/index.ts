import { createRequire } from 'node:module';
import { builtInRules, openConfig } from '@answerwright/audit/internal/rules';
import type { Config, Rule } from '@answerwright/core';
import type { ConfigObject, Language, Processor, RuleDefinition } from '@eslint/core';
import { toFlatConfig } from './configs.js';
import { createLanguage } from './language.js';
import { withProse } from './processor.js';
import { toEslintRule } from './rule.js';
import { NAMESPACE } from './severity.js';

interface Definitions {
  meta: { name: string; version: string; namespace: string };
  languages: Record<'markdown' | 'mdx' | 'html', Language>;
  rules: Record<string, RuleDefinition>;
}

/** The ESLint plugin. */
export interface AnswerwrightPlugin extends Definitions {
  /** Flat-config arrays that need nothing else. */
  configs: Record<'recommended' | 'strict', ConfigObject[]>;
  /** Turns an Answerwright config into a flat-config array. Site rules are skipped: ESLint sees one file at a time. */
  fromConfig(config: Config): ConfigObject[];
  /** Wraps a code-block processor, which would otherwise hide the prose from every rule. */
  withProse(processor: Processor): Processor;
}

const { name, version } = createRequire(import.meta.url)('../package.json') as { name: string; version: string };
const singleFile = (rules: Iterable<Rule>): Rule[] => [...rules].filter(({ scope }) => scope !== 'site');

function define(known: ReadonlyMap<string, Rule>): Definitions {
  return {
    meta: { name, version, namespace: NAMESPACE },
    languages: {
      markdown: createLanguage('markdown', known),
      mdx: createLanguage('mdx', known),
      html: createLanguage('html', known),
    },
    rules: Object.fromEntries(singleFile(known.values()).map((rule) => [rule.id, toEslintRule(rule, known)])),
  };
}

function fromConfig(value: Config): ConfigObject[] {
  const resolved = openConfig(value);
  const { config, known } = resolved;
  // ESLint refuses two objects under one plugin name, so a second one is only made when it has more rules.
  return toFlatConfig(
    config,
    config.customRules?.length ? define(known) : plugin,
    singleFile(known.values()),
    resolved.settingsFor('').facts,
  );
}

const plugin: AnswerwrightPlugin = {
  ...define(new Map(builtInRules.map((rule) => [rule.id, rule]))),
  configs: { recommended: [], strict: [] },
  fromConfig,
  withProse,
};
plugin.configs = { recommended: fromConfig({ preset: 'recommended' }), strict: fromConfig({ preset: 'strict' }) };

export default plugin;
