import { reasonOf, UsageError } from './errors.js';
import { isRecord } from './validation.js';

/**
 * Loads packages that users install only if they need them, and else throws a `UsageError` with the install line.
 * The caller writes the `import()`, so that it keeps its types and resolves from the package that declares the peer.
 */
export async function importPeers<Modules>(
  feature: string,
  packages: readonly string[],
  load: () => Promise<Modules>,
): Promise<Modules> {
  try {
    return await load();
  } catch (thrown) {
    const reason = reasonOf(thrown);
    const absent =
      isRecord(thrown) &&
      thrown.code === 'ERR_MODULE_NOT_FOUND' &&
      packages.some((name) => reason.includes(`'${name}'`));
    throw new UsageError(
      `${feature} needs ${packages.join(' and ')}${absent ? '' : ` (${reason})`}. Run: npm install --save-dev ${packages.join(' ')}`,
    );
  }
}
