import { HtmlValidate } from 'html-validate';
import { filesIn } from '../inputs.js';

const validator = new HtmlValidate({ root: true, extends: ['html-validate:recommended'] });
for (const path of filesIn(process.argv[2])) await validator.validateFile(path);
