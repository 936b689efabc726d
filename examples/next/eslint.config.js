import answerwright from 'eslint-plugin-answerwright';
import config from './answerwright.config.mjs';

export default [{ ignores: ['.next/', 'README.md'] }, ...answerwright.fromConfig(config)];
