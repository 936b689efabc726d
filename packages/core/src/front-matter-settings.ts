import { UsageError } from './errors.js';
import type { DataPath, FrontMatter } from './model.js';
import { didYouMean } from './nearest.js';
import type { Rule } from './rule.js';
import { findRule, parseChoice, type RuleChoice } from './rule-settings.js';
import type { Range } from './source.js';
import { isRecord } from './validation.js';

/** Reads `answerwright: { rules: … }`. A mistake there concerns one file, so it is returned rather than thrown. */
export function readFrontMatterSettings(
  frontMatter: FrontMatter | undefined,
  known: ReadonlyMap<string, Rule>,
): { choices: Map<string, RuleChoice>; mistakes: { message: string; range: Range }[] } {
  const choices = new Map<string, RuleChoice>();
  const mistakes: { message: string; range: Range }[] = [];
  const settings = frontMatter?.data.answerwright;
  if (!frontMatter || settings === undefined || settings === null) return { choices, mistakes };
  const complain = (path: DataPath, message: string): void => {
    mistakes.push({ message, range: frontMatter.locate(path, 'key') });
  };

  const { rules = {}, ...others } = isRecord(settings) ? settings : { rules: null };
  for (const key of Object.keys(others)) {
    complain(['answerwright', key], `answerwright.${key}: unknown key.${didYouMean(key, ['rules'])}`);
  }
  const at = ['answerwright', 'rules'];
  if (!isRecord(rules)) complain(at, 'answerwright.rules: expected rule ids with their severities.');
  for (const [id, setting] of Object.entries(isRecord(rules) ? rules : {})) {
    try {
      choices.set(id, parseChoice(findRule(known, id, at), setting, [...at, id]));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      complain([...at, id], error.message);
    }
  }
  return { choices, mistakes };
}
