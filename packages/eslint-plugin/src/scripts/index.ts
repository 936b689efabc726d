import { createRequire } from 'node:module';
import type { Rule } from '@answerwright/core';
import { fillMessage } from '@answerwright/core/internal';
import type { ConfigObject, RuleContext, RuleVisitor } from '@eslint/core';
import type { TSESLint } from '@typescript-eslint/utils';
import { readSharedSettings } from '../shared-settings.js';
import { factLiteral } from './fact-literal.js';
import { jsonldEscape } from './jsonld-escape.js';
import { jsonldLiteral } from './jsonld-literal.js';
import { nextMetadata } from './next-metadata.js';
import type { ScriptRuleBody } from './syntax.js';

/** The code of the rules for JavaScript and TypeScript. Their ids, messages and options are with the other rules. */
const BODIES: Partial<Record<string, ScriptRuleBody>> = {
  'fact-literal': factLiteral,
  'jsonld-literal': jsonldLiteral,
  'jsonld-escape': jsonldEscape,
  'next-metadata': nextMetadata,
};

export function createScriptRule(rule: Rule, eslintContext: RuleContext, options: unknown): RuleVisitor {
  const context = eslintContext as unknown as TSESLint.RuleContext<'text', unknown[]>;
  const { sourceCode, filename } = context;
  if (!('getScope' in sourceCode)) return {};
  const { facts, language } = readSharedSettings(eslintContext.settings);
  const listeners = BODIES[rule.id]?.({
    sourceCode,
    filename,
    options,
    facts,
    language,
    report(id, at, values = {}, suggestion) {
      const { message = '', help = '' } = rule.messages[id] ?? {};
      context.report({
        messageId: 'text',
        data: { text: fillMessage(`${message} ${help}`, values) },
        loc: 'loc' in at ? at.loc : at,
        suggest: suggestion && [{ messageId: 'text', data: { text: suggestion.desc }, fix: suggestion.fix }],
      });
    },
  });
  return (listeners ?? {}) as RuleVisitor;
}

/** typescript-eslint's parser, loaded when the first TypeScript file needs it. */
const parser = {
  meta: { name: 'typescript-eslint/parser' },
  parseForESLint: (text: string, options: unknown): unknown =>
    (
      createRequire(import.meta.url)('@typescript-eslint/parser') as {
        parseForESLint(text: string, options: unknown): unknown;
      }
    ).parseForESLint(text, options),
};

/** Lets ESLint read JSX and TypeScript with no other config. */
export const SCRIPT_SYNTAX: ConfigObject[] = [
  {
    name: 'answerwright/jsx',
    files: ['**/*.{js,jsx,mjs}'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { name: 'answerwright/typescript', files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser } },
];
