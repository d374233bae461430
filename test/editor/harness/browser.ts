import { chromium } from 'playwright-core';
import { requireChromium } from '../../../scripts/chromium';

/** A headless Chromium that can reach nothing but this machine. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: requireChromium(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu', '--disable-quic'],
  });
}
