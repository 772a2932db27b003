import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesUnder } from './site';

/** Lists what an export wrote, so that the next one knows which files are its own. */
const RECORD = 'lotwise-files.txt';

/** Writes the site into a folder that is new, empty, or holds only an earlier export. */
export function exportSite(site: ReadonlyMap<string, Buffer>, folder: string): void {
  for (const file of earlierExport(folder)) rmSync(path.join(folder, file));
  mkdirSync(folder, { recursive: true });
  // The record goes first, so that an export that fails halfway can be run again.
  writeFileSync(path.join(folder, RECORD), `${[...site.keys()].join('\n')}\n`);
  for (const [file, content] of site) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
}

function earlierExport(folder: string): string[] {
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is a file. Name a new or empty folder.`);
  const present = filesUnder(folder);
  const own = present.includes(RECORD) ? readFileSync(path.join(folder, RECORD), 'utf8').split(/\r?\n/) : [];
  const other = present.find((file) => file !== RECORD && !own.includes(file));
  if (other) throw new Error(`${folder} holds other files, such as ${other}. Name a new or empty folder.`);
  return present;
}
