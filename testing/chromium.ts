import { findProgram } from './needs';

/** The headless shell comes first: it does not draw the browser's own interface for each window. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** `SOTTO_CHROMIUM`, else a Chromium on PATH, else the one that comes from npm. */
export async function chromiumPath(): Promise<string> {
  const found = process.env.SOTTO_CHROMIUM || findProgram(...NAMES);
  if (found) return found;
  if (process.platform !== 'linux')
    throw new Error('Set SOTTO_CHROMIUM to the path of Chrome or Chromium.');
  // The package unpacks the system libraries that its browser needs only where it finds this.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}
