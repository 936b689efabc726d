import type { Root } from 'hast';
import type { VFile } from 'vfile';

/** An HTML parser leaves `quirksMode` on its root. rehype-raw uses one too, hence the look at the text. */
export function isParsedAsHtml(tree: Root, file: VFile): boolean {
  return 'quirksMode' in (tree.data ?? {}) && !/^(?:#{1,6} |---\s*$)/m.test(file.toString().split('<', 1)[0] ?? '');
}
