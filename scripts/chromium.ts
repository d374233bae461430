import { requireProgram } from './programs';

/** The browser for tests: the one that CHROMIUM names, else one on PATH, else Debian's, installed now. */
export function requireChromium(): string {
  return (
    process.env.CHROMIUM ??
    requireProgram(
      ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
      'chromium-headless-shell',
      'Install Chromium or Chrome, and put it on PATH or name its executable in the CHROMIUM variable.',
    )
  );
}
