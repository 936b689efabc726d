// For the remark and rehype plugins. This file reads the disk, so the package's index must not import it.
import { resolve } from 'node:path';
import { relativePath } from '@answerwright/core/internal/node';
import { dayOf, followRecord } from '@answerwright/facts/internal';
import type { GraphPluginOptions } from './file-graph.js';
import type { PageGraphOptions } from './options.js';
import { homeOf } from './record-nodes.js';
import { checkAutoTable } from './schema-type.js';

export { compilesToScript, graphOfFile, type GraphPluginOptions } from './file-graph.js';
export { writeScript } from './script.js';

/** Checks a plugin's options once, and gives the function that makes them those of one file. */
export function openGraphOptions<File extends { cwd: string; path: string | undefined }>(
  options: GraphPluginOptions<File> | null | undefined,
): (file: File) => PageGraphOptions {
  const { record, facts = record, now, at = now, root = '.', url, ...rest } = options ?? {};
  checkAutoTable(rest.auto);
  if (rest.site !== undefined) homeOf(rest.site);
  if (at !== undefined) dayOf(at);
  const currentRecord = facts === undefined ? undefined : followRecord(facts, process.cwd());
  return (file) => {
    const path = file.path && relativePath(resolve(file.cwd, root), resolve(file.cwd, file.path));
    return {
      ...rest,
      at,
      record: currentRecord?.(),
      url: typeof url === 'function' ? url(file) : url,
      // A file outside the root has no place in the site.
      path: path && !path.startsWith('../') ? path : undefined,
    };
  };
}
