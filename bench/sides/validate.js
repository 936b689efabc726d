// Extracts and validates each of schema.org's examples, in every syntax that it has, with our validator or Adobe's.
import { readFileSync } from 'node:fs';
import { corpus } from '../inputs.js';
import { cpuMs, record } from '../usage.js';

async function adobe() {
  const [{ default: Validator }, { default: Extractor }] = await Promise.all([
    import('@adobe/structured-data-validator'),
    import('@marbec/web-auto-extractor'),
  ]);
  const validator = new Validator(JSON.parse(readFileSync(corpus('schema-org/vocabulary-30.0.jsonld'), 'utf8')));
  return async (html) => {
    try {
      return await validator.validate(new Extractor({ addLocation: true }).parse(html));
    } catch {
      // It throws on two examples.
    }
  };
}

const validate = process.argv[2] === 'adobe' ? await adobe() : (await import('@answerwright/validate')).validate;
const examples = readFileSync(corpus('schema-org/examples.jsonl'), 'utf8').trim().split('\n').map(JSON.parse);
const pages = examples.flatMap((example) =>
  ['jsonld', 'microdata', 'rdfa'].filter((name) => example.has[name]).map((name) => example[name]),
);
for (const [name, passes] of [
  ['first pass', 1],
  ['next 20 passes', 20],
]) {
  const before = cpuMs();
  for (let pass = 0; pass < passes; pass++) for (const page of pages) await validate(page);
  record({ name: `${process.env.SIDE}, ${name}`, ms: cpuMs() - before });
}
