// Times a host's parse of each file, and the plugin's run on that tree, in turn.
import { readFileSync } from 'node:fs';
import rehypeAnswerwright from 'rehype-answerwright';
import rehypeParse from 'rehype-parse';
import remarkAnswerwright from 'remark-answerwright';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { filesIn } from '../inputs.js';
import { cpuMs, record } from '../usage.js';

const [host, folder] = process.argv.slice(2);
const plugins =
  host === 'remark'
    ? [remarkParse, remarkGfm, [remarkFrontmatter, ['yaml', 'toml']], remarkAnswerwright]
    : [rehypeParse, rehypeAnswerwright];
const processor = unified().use(plugins);
let [parse, plugin] = [0, 0];
for (const path of filesIn(folder)) {
  const file = new VFile({ path, value: readFileSync(path, 'utf8') });
  const before = cpuMs();
  const tree = processor.parse(file);
  const between = cpuMs();
  processor.runSync(tree, file);
  parse += between - before;
  plugin += cpuMs() - between;
}
record({ name: `${host} parse`, ms: parse });
record({ name: `${host} plugin`, ms: plugin });
