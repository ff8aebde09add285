import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

// The pages are local files, and the browser has no other business on the network either.
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

export function launchChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.REGCERT_CHROMIUM || onPath.find((path) => existsSync(path));
  if (executablePath === undefined) throw new Error('Install chromium, or set REGCERT_CHROMIUM to its path.');
  return chromium.launch({ executablePath, args: [...OFFLINE, '--disable-gpu', '--no-first-run'] });
}
