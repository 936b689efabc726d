import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { UsageError } from '@answerwright/core';
import { importPeers, reasonOf } from '@answerwright/core/internal';
import type { Browser } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Every request is answered by a route. These stop what no route sees: sockets, preconnects and WebRTC.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
];

/** Starts the user's Chromium, and loads the source of axe-core. It throws a `UsageError` for whatever is missing. */
export async function launchChromium(): Promise<{ browser: Browser; axeSource: string }> {
  const [{ chromium }, axe] = await importPeers('Rendering', ['playwright-core', 'axe-core'], () =>
    Promise.all([import('playwright-core'), import('axe-core')]),
  );
  const executablePath = findChromium(chromium.executablePath());
  const launch = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium.launch({ executablePath, args: ARGUMENTS, chromiumSandbox });
  try {
    // The sandbox cannot start as root or in most containers.
    return { browser: await launch(true).catch(() => launch(false)), axeSource: axe.default.source };
  } catch (thrown) {
    throw new UsageError(`Cannot start ${executablePath}: ${reasonOf(thrown)}`);
  }
}

function findChromium(playwrightsOwn: string): string {
  const { CHROME_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH && !isProgram(CHROME_PATH))
    throw new UsageError(`CHROME_PATH names ${CHROME_PATH}, which is not a program.`);
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  const found = [
    CHROME_PATH ?? '',
    ...PATH.split(delimiter).flatMap((folder) => (folder ? COMMANDS.map((command) => join(folder, command)) : [])),
    ...['/', homedir()].flatMap((top) =>
      MAC_APPS.map((app) => join(top, 'Applications', `${app}.app`, 'Contents/MacOS', app)),
    ),
    ...windowsFolders.flatMap((folder) => (folder ? WINDOWS_APPS.map((app) => join(folder, app)) : [])),
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    playwrightsOwn,
  ].find(isProgram);
  if (found) return found;
  throw new UsageError(
    'Rendering needs Chromium, Chrome or Edge. Set CHROME_PATH, or run: npx playwright-core install chromium',
  );
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
