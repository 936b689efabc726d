import type { Edit, Finding, Rule, Source } from '@answerwright/core';
import {
  createSource,
  DEFAULT_LIMITS,
  type FileResult,
  formatOf,
  isRecord,
  optionsJsonSchema,
  ownSeverity,
  type Parsed,
  parseOptions,
  presetSeverity,
  readDirectives,
  readFrontMatterSettings,
  runRule,
  tryParse,
} from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { RuleContext, RuleDefinition, RuleTextEdit } from '@eslint/core';
import { modelsOf, origins } from './models.js';
import { createScriptRule } from './scripts/index.js';
import { readSharedSettings, sharedOptions } from './shared-settings.js';

/** One file's models, built by the first rule that runs on it and shared by the rest. */
interface Shared {
  source: Source;
  editable: boolean;
  parsed?: Parsed;
  directives: FileResult['directives'];
  choices: ReturnType<typeof readFrontMatterSettings>['choices'];
}

const files = new WeakMap<object, Shared>();

/** Wraps a rule for ESLint. */
export function toEslintRule(rule: Rule, known: ReadonlyMap<string, Rule>): RuleDefinition {
  let schema: object[] | undefined;
  let last: { written: Record<string, unknown>; options: unknown } | undefined;
  const optionsFor = (written: Record<string, unknown>): unknown => {
    const [keys, before] = [Object.keys(written), last?.written ?? {}];
    const same =
      last && keys.length === Object.keys(before).length && keys.every((key) => written[key] === before[key]);
    if (!same) last = { written, options: parseOptions(rule, written, [rule.id]) };
    return last?.options;
  };
  return {
    meta: {
      type: ownSeverity(rule) === 'error' ? 'problem' : 'suggestion',
      docs: { description: rule.description, recommended: presetSeverity(rule, 'recommended') !== 'off' },
      // Every message is passed as data, so that `{{…}}` in a quoted passage is not taken for a placeholder.
      messages: { text: '{{text}}' },
      fixable: 'code',
      hasSuggestions: true,
      get schema() {
        return (schema ??= rule.options ? [eslintSchema(rule)] : []);
      },
    },
    create(context) {
      const [own] = context.options;
      const shared = readSharedSettings(context.settings);
      const written = { ...sharedOptions(rule, shared), ...(isRecord(own) ? own : {}) };
      if (rule.scope === 'script') return createScriptRule(rule, context, optionsFor(written));
      return {
        root(tree: object) {
          const { source, editable, parsed, directives, choices } = sharedFor(tree, context, known);
          const choice = choices.get(rule.id);
          if (!parsed || choice?.severity === 'off') return;
          const result: FileResult = { file: source.file, findings: [], summaries: {}, directives };
          const options = optionsFor({ ...written, ...choice?.options });
          runRule(
            { rule, severity: ownSeverity(rule), options },
            parsed,
            { now: new Date(), facts: shared.facts?.() },
            result,
          );
          for (const finding of result.findings) report(context, finding, editable ? source : undefined);
        },
      };
    },
  };
}

/** ESLint would write a schema's defaults into the options, over those of the preset, so they are left out. */
function eslintSchema(rule: Rule): object {
  const { properties, additionalProperties } = optionsJsonSchema(rule);
  const names = Object.keys(properties ?? {});
  return {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, {}])),
    additionalProperties: additionalProperties !== false,
  };
}

function sharedFor(tree: object, context: RuleContext, known: ReadonlyMap<string, Rule>): Shared {
  const cached = files.get(tree);
  if (cached) return cached;
  const origin = origins.get(tree);
  const file = relativePath(context.cwd, context.filename);
  const { text } = context.sourceCode as { text: string };
  const source = createSource(
    file,
    origin?.source.text ?? text,
    origin?.source.format ?? (formatOf(file) === 'mdx' ? 'mdx' : 'markdown'),
  );
  const { language, limits } = readSharedSettings(context.settings);
  const result = tryParse(source, (_, settings) => modelsOf(tree, source, settings), {
    language,
    limits: { ...DEFAULT_LIMITS, ...limits },
  });
  const shared: Shared = { source, editable: !origin?.redecoded, directives: [], choices: new Map() };
  if ('document' in result) {
    shared.parsed = result;
    shared.directives = readDirectives(result.document);
    shared.choices = readFrontMatterSettings(result.document.frontMatter, known).choices;
  } else {
    report(context, result, undefined);
  }
  files.set(tree, shared);
  return shared;
}

function report(
  context: RuleContext,
  { message, help, start, end, fix, suggestions = [] }: Finding,
  editable: Source | undefined,
): void {
  const fixer = (edits: Edit[], source: Source) => (): RuleTextEdit[] =>
    edits.map((edit) => ({ range: [source.offsetAt(edit.start), source.offsetAt(edit.end)], text: edit.text }));
  context.report({
    messageId: 'text',
    data: { text: `${message} ${help}`.trim() },
    loc: { start, end },
    fix: editable && fix ? fixer(fix, editable) : null,
    suggest: editable
      ? suggestions.map((suggestion) => ({ desc: suggestion.message, fix: fixer(suggestion.edits, editable) }))
      : [],
  });
}
