/** Finds the programs that some tests need. Without one, its tests are skipped aloud; under CI they fail. */
import { existsSync } from 'node:fs';
import path from 'node:path';

const PROGRAM_FOLDERS = [
  process.env.PROGRAMFILES,
  process.env['PROGRAMFILES(X86)'],
  process.env.LOCALAPPDATA,
].filter(Boolean);

function find(setting, commands, macApps, windowsFiles) {
  if (process.env[setting]) return existsSync(process.env[setting]) ? process.env[setting] : undefined;
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => commands.map((name) => path.join(folder, name)));
  const onMac = macApps.map((file) => `/Applications/${file}`);
  const onWindows = PROGRAM_FOLDERS.flatMap((folder) => windowsFiles.map((file) => path.join(folder, file)));
  return [...onPath, ...onMac, ...onWindows].find((file) => existsSync(file));
}

export const BROWSER = find(
  'LOTWISE_BROWSER',
  ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'],
  ['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
  [
    'Google/Chrome/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
    'Chromium/Application/chrome.exe',
  ],
);

export const LIBREOFFICE = find(
  'LOTWISE_SOFFICE',
  ['soffice', 'libreoffice'],
  ['LibreOffice.app/Contents/MacOS/soffice'],
  ['LibreOffice/program/soffice.com'],
);

/** How many random cases a long property test tries. The quick run takes a quarter. */
export const trials = (count) => (globalThis.IS_QUICK_RUN ? count / 4 : count);

function describeWith(program, missing) {
  return (name, tests) => {
    if (globalThis.IS_QUICK_RUN) describe.skip(name, tests);
    else if (program) describe(name, tests);
    else if (process.env.CI === 'true') {
      test(name, () => {
        throw new Error(missing);
      });
    } else {
      process.stderr.write(`Skipping "${name}". ${missing}\n`);
      describe.skip(name, tests);
    }
  };
}

export const describeWithBrowser = describeWith(
  BROWSER,
  'No Chrome, Edge or Chromium was found. Install one, or set LOTWISE_BROWSER to its path.',
);
export const describeWithLibreOffice = describeWith(
  LIBREOFFICE,
  'LibreOffice was not found. Install it, or set LOTWISE_SOFFICE to its path.',
);
