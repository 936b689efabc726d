// Lints a folder with our languages, under a preset. With `none`, ESLint only parses.
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-answerwright';

const [cwd, preset] = process.argv.slice(2);
await new ESLint({ cwd, overrideConfigFile: true, overrideConfig: plugin.fromConfig({ preset }) }).lintFiles(['.']);
