/** Measures the built functions against their targets, and prints a Markdown table. Arguments pick parts by name. */
import { cpus } from 'node:os';
import { blocking } from './parts/blocking';
import { line } from './parts/line';
import { reorder } from './parts/reorder';
import { runs } from './parts/runs';
import { scaling } from './parts/scaling';
import { size } from './parts/size';
import { speed } from './parts/speed';
import { spreadsheet } from './parts/spreadsheet';
import { tables } from './parts/tables';
import { terms } from './parts/terms';
import { totals } from './parts/totals';
import { HEADER } from './report';

/** `spreadsheet` comes last, as it prints a sentence under the table. */
const PARTS: Record<string, () => unknown> = {
  tables,
  speed,
  totals,
  scaling,
  blocking,
  line,
  runs,
  terms,
  reorder,
  size,
  spreadsheet,
};

async function main(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}\n\n${HEADER}`);
  for (const [name, part] of Object.entries(PARTS)) {
    if (wanted.length === 0 || wanted.includes(name)) await part();
  }
}

void main(process.argv.slice(2));
