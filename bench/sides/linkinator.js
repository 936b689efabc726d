// Serves the folder on loopback, crawls it, and prints the broken links. Other sites are skipped.
import { check } from 'linkinator';

const isExternal = async (url) => !['localhost', '127.0.0.1'].includes(URL.parse(url)?.hostname);
const { links } = await check({ path: process.argv[2], recurse: true, linksToSkip: isExternal });
console.log([...new Set(links.filter(({ state }) => state === 'BROKEN').map(({ url }) => url))].sort().join('\n'));
