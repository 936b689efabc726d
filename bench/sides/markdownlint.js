import { lint } from 'markdownlint/sync';
import { filesIn } from '../inputs.js';

console.log(Object.keys(lint({ files: filesIn(process.argv[2]) })).length);
