const VARIANT =
  /^(?:v(?:ersion)?[-_]?)?\d+(?:\.(?:\d+|x))+$|^v\d+$|^(?:latest|next|stable|current|versioned_docs|i18n)$|^[a-z]{2}(?:[-_][a-z]{2,4})?$/i;

/**
 * A source file's path without the folders and suffixes that name a version or a language. Site generators join such
 * files by canonical or hreflang in a layout, which the source does not show.
 */
export function pathWithoutVariant(file: string): string {
  const folders = file.split('/');
  const name = folders.pop()?.replace(/(?:\.[a-z]{2}(?:-[a-z]{2,4})?)?\.\w+$/i, '');
  return [...folders.filter((folder) => !VARIANT.test(folder) && folder !== 'docs'), name].join('/');
}
