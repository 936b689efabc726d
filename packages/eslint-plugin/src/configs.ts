import type { Config, Format, Override, Preset, Rule } from '@answerwright/core';
import { parseChoice, presetSeverity } from '@answerwright/core/internal';
import type { ConfigObject, Plugin, RulesConfig } from '@eslint/core';
import { SCRIPT_SYNTAX } from './scripts/index.js';
import { eslintSeverity, NAMESPACE } from './severity.js';
import { sealOptions, sealRecord, type SharedSettings } from './shared-settings.js';

const anyCase = (extension: string): string =>
  `**/*.${extension.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`)}`;
const FILES: Record<Format, string[]> = {
  markdown: ['md', 'markdown'].map(anyCase),
  mdx: ['mdx'].map(anyCase),
  html: ['html', 'htm'].map(anyCase),
};
const ALL_FILES = [...Object.values(FILES).flat(), '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'];

/** Our globs take a folder's name for all that is in it; ESLint's do not. */
function expand(globs: readonly string[]): string[] {
  return globs.flatMap((glob) => {
    const pattern = glob.replace(/^(!?)\.?\//, '$1').replace(/\/$/, '');
    return [pattern, `${pattern}/**`];
  });
}

/** Flat-config objects that say what a checked config says. */
export function toFlatConfig(
  config: Config,
  plugin: Plugin,
  rules: readonly Rule[],
  facts?: () => unknown,
): ConfigObject[] {
  const ignored = expand(config.ignore ?? []);
  const layers: Partial<Override>[] = [
    { ...config, preset: config.preset ?? 'recommended' },
    ...(config.overrides ?? []),
  ];

  function block(
    name: string,
    { files }: Partial<Override>,
    severities: RulesConfig,
    settings: SharedSettings,
  ): ConfigObject {
    const globs = expand(files ?? []);
    const ignores = [...ignored, ...globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))];
    const included = globs.filter((glob) => !glob.startsWith('!'));
    return {
      name: `${NAMESPACE}/${name}`,
      files: files ? included.flatMap((glob) => ALL_FILES.map((content) => [glob, content])) : ALL_FILES,
      ...(ignores.length > 0 ? { ignores } : {}),
      plugins: { [NAMESPACE]: plugin },
      rules: severities,
      settings: { answerwright: settings },
    };
  }

  const presetRules = (preset: Preset): RulesConfig =>
    Object.fromEntries(rules.map((rule) => [`${NAMESPACE}/${rule.id}`, eslintSeverity(presetSeverity(rule, preset))]));

  function ownRules(layer: Partial<Override>): ConfigObject[] {
    const choices = rules.flatMap((rule) => {
      const setting = layer.rules?.[rule.id];
      return setting === undefined ? [] : { id: rule.id, ...parseChoice(rule, setting, []) };
    });
    if (choices.length === 0 && !layer.language) return [];
    const severities = Object.fromEntries(
      choices.map(({ id, severity }) => [`${NAMESPACE}/${id}`, eslintSeverity(severity)]),
    );
    const options = Object.fromEntries(choices.map(({ id, options: written }) => [id, sealOptions(written)]));
    return [block('rules', layer, severities, { options, ...(layer.language ? { language: layer.language } : {}) })];
  }

  const { limits } = config;
  const languages = Object.entries(FILES).map(([format, files]) => ({
    ...block(format, {}, {}, limits ? { limits } : {}),
    files,
    language: `${NAMESPACE}/${format}`,
    ...(limits ? { languageOptions: { limits } } : {}),
  }));
  // Every preset comes before every rule setting, because a setting beats a preset wherever each was written.
  const presets = layers.flatMap(({ preset, files }) =>
    preset ? block(preset, { files }, presetRules(preset), { preset }) : [],
  );
  const record = facts ? [block('facts', {}, {}, { facts: sealRecord(facts) })] : [];
  return [...SCRIPT_SYNTAX, ...languages, ...record, ...presets, ...layers.flatMap(ownRules)];
}
