import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { LIBREOFFICE } from './tools';

/** Without this setting LibreOffice trusts the values that are cached in the file. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
    <prop oor:name="ODFRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

/** Has LibreOffice open a file, recalculate it, and save it in the given format. */
export function recalculate(file, format = 'xlsx', from = 'xlsx') {
  const folder = mkdtempSync(path.join(tmpdir(), 'lotwise-'));
  const at = (...parts) => path.join(folder, ...parts);
  try {
    mkdirSync(at('profile', 'user'), { recursive: true });
    writeFileSync(at('profile', 'user', 'registrymodifications.xcu'), ALWAYS_RECALCULATE);
    writeFileSync(at(`book.${from}`), file);
    const profile = `-env:UserInstallation=${pathToFileURL(at('profile'))}`;
    execFileSync(
      LIBREOFFICE,
      [profile, '--headless', '--convert-to', format, '--outdir', at('out'), at(`book.${from}`)],
      { stdio: 'pipe', timeout: 300_000 },
    );
    return readFileSync(at('out', `book.${format.split(':')[0]}`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
