import { invalid } from '../../problem';
import { type Cells, isBlank, showCell } from '../cell';
import { inputNamed, readLabel } from '../text/labels';
import { readBlock } from './block';
import type { Source } from './source';
import { readTable } from './table';

/** How far the search for labels goes: for the first one, from there on, and sideways. */
const ROWS_ABOVE = 1000;
const ROWS_BELOW = 100;
const COLUMNS = 300;
/** A lone letter may be a class or a code, so a symbol counts for less than a name. */
const WEIGHTS = { symbol: 3, name: 5 };

const UNSPLIT = invalid(
  'Labels and values share a cell, as when a file is opened with the wrong separator. Split them with Data > Text to Columns.',
);
const NO_LABELS = invalid(
  'The inputs hold no label such as Demand or Setup cost. Select the labels with their values. For an Excel table include the header, as in Items[#All].',
);

/** Counts the different inputs that each row, or each column, names. */
interface Tally {
  best: number;
  score: number;
  readonly seen: number[];
  readonly scores: number[];
}

const newTally = (): Tally => ({ best: -1, score: 0, seen: [], scores: [] });

function count(tally: Tally, line: number, slot: number, weight: number): void {
  const { seen, scores } = tally;
  while (seen.length <= line) {
    seen.push(0);
    scores.push(0);
  }
  const bit = 1 << (slot % 30);
  if (seen[line] & bit) return;
  seen[line] |= bit;
  scores[line] += weight;
  if (scores[line] <= tally.score) return;
  tally.best = line;
  tally.score = scores[line];
}

/** Finds where the labels run: down a column makes a block, and along a row makes a table. */
export function readSource(cells: Cells): Source {
  const rows = newTally();
  const columns = newTally();
  const width = Math.min(cells[0].length, COLUMNS);
  let end = Math.min(cells.length, ROWS_ABOVE);
  for (let row = 0; row < end; row++) {
    for (let column = 0; column < width; column++) {
      const cell = cells[row][column];
      const label = typeof cell === 'string' ? readLabel(cell) : null;
      if (!label?.meanings.length) continue;
      if (rows.best < 0) end = Math.min(cells.length, row + ROWS_BELOW);
      const weight = label.isSymbol ? WEIGHTS.symbol : WEIGHTS.name;
      count(rows, row, label.meanings[0].slot, weight);
      count(columns, column, label.meanings[0].slot, weight);
    }
  }

  if (rows.best < 0) return unlabelled(cells.slice(0, ROWS_ABOVE));
  const hasValueBeside = (): boolean =>
    rows.best === cells.length - 1 ||
    cells[rows.best].some((cell, column) => column > columns.best && typeof cell === 'number' && cell !== 0);
  const isBlock = columns.score > rows.score || (columns.score === rows.score && hasValueBeside());
  return isBlock ? readBlock(cells, columns.best) : readTable(cells, rows.best);
}

/** A blank range is one case that changes may fill. Anything else without labels is a slip. */
function unlabelled(cells: Cells): Source {
  const source = readBlock([[null]], 0);
  const filled = cells.flatMap((row) => row.slice(0, COLUMNS)).filter((cell) => !isBlank(cell));
  if (filled.length === 0) return { ...source, problems: [] };
  if (filled.length === 1 && typeof filled[0] === 'object') {
    return {
      ...source,
      problems: [invalid(`The inputs are ${showCell(filled[0])}. Point the formula at them again.`)],
    };
  }
  const isUnsplit = filled.some(
    (cell) => typeof cell === 'string' && cell.split(/[;,\t|]/, COLUMNS).some(inputNamed),
  );
  return { ...source, problems: [isUnsplit ? UNSPLIT : NO_LABELS] };
}
