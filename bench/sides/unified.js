// Parses each file as a host does and, when asked, loads the plugin and runs it on the tree.
import { readFileSync } from 'node:fs';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { filesIn } from '../inputs.js';

const [host, folder, plugin] = process.argv.slice(2);
const names = host === 'remark' ? ['remark-parse', 'remark-gfm', 'remark-frontmatter'] : ['rehype-parse'];
const processor = unified();
for (const name of plugin ? [...names, plugin] : names) processor.use((await import(name)).default);
for (const path of filesIn(folder)) {
  const file = new VFile({ path, value: readFileSync(path, 'utf8') });
  processor.runSync(processor.parse(file), file);
}
