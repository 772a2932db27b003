/** Standing changes are those that every formula on a block or a table must carry: its side tables and its matches. */
import { ONLY } from '../../core/inputs/cells/change-text';
import { REORDER_LIST } from '../../core/reports/captions/reorder-list';
import { Formula } from '../base/content';
import { asArguments, type ChangeInFormula, keepingBlanks } from '../base/sheet/formulas';
import { attachedNames, keysFor, namesFor } from './attachments';
import { SIDE_TABLES, type SideTableKey } from './list';

/** Text in either kind of quotes, or else one character. */
const PIECES = /"[^"]*"|'[^']*'|./gs;

/** The arguments that follow an opening bracket, as they are written, and the length of their text. */
export function argumentsIn(text: string): { parts: string[]; length: number } {
  const parts = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(PIECES)) {
    if ('({'.includes(piece)) depth++;
    if (')}'.includes(piece) && depth-- === 0) break;
    if (piece === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return { parts, length: parts.join().length };
}

/** Takes the standing changes out of a formula's changes, which are names and values in turn. */
function ownChanges(parts: readonly string[], owner: string): string[] {
  const uses = (part: string | undefined, name: string): boolean =>
    new RegExp(`\\b${name}\\b`, 'i').test(part ?? '');
  // The input that switches a side table on comes directly after that table.
  const isSwitch = (start: number, key: SideTableKey): boolean =>
    parts[start] === `"${SIDE_TABLES[key].switchedBy?.label}"` &&
    uses(parts[start - 1], namesFor(owner, key).name);
  return parts.filter((_, at) => {
    const start = at - (at % 2);
    const isAttached = attachedNames(owner).some((name) => uses(parts[start + 1], name));
    return !isAttached && !keysFor(owner).some((key) => isSwitch(start, key));
  });
}

const RUN_FUNCTIONS = ['RUNS', 'MPS', 'LOADS', 'OUTLOOK'];

/** What the formulas of one output plan, which decides the side tables that they take. */
export function plannedBy(output: readonly Formula[]): 'totals' | 'stock' | 'lines' | 'lots' {
  const calls = (ids: readonly string[]): boolean =>
    output.some(({ text }) => ids.some((id) => text.toUpperCase().includes(`LOT.${id}(`)));
  if (calls(['TOTAL', 'COMPARE'])) return 'totals';
  if (output.some(({ text }) => text.includes(`,"${REORDER_LIST}",`))) return 'stock';
  return calls([...RUN_FUNCTIONS, 'RUNSHEET']) ? 'lines' : 'lots';
}

/** The functions that live sheets call, each with blanks for the arguments between its inputs and its changes. */
const BEFORE_CHANGES: Readonly<Record<string, readonly string[]>> = {
  OPTQ: [],
  OPTN: [],
  CHECK: [],
  ITEMS: [],
  RESULT: ['""'],
  EXPECTEDCOST: ['0', '0'],
  CAPTION: ['""', '""'],
  TOTAL: ['""'],
  COMPARE: ['""', '""', '""'],
  RUNSHEET: ['""', '""', '""', '""'],
  ...Object.fromEntries(RUN_FUNCTIONS.map((id) => [id, ['""', '""']])),
};

/** Rewrites a formula, so that its calls on the range `name` carry these standing changes in place of their old ones. */
export function withStandingChanges(
  { text }: Formula,
  name: string,
  changes: readonly ChangeInFormula[],
): Formula {
  const standing = asArguments(changes);
  const wrapped = keepingBlanks(name).replace(/[()]/g, '\\$&');
  const calls = new RegExp(
    `LOT\\.(${Object.keys(BEFORE_CHANGES).join('|')})\\((?=(?:${name}|${wrapped})[,)])`,
    'gi',
  );
  // Work from the last call back, so that an edit does not shift the calls that are still to come.
  return new Formula(
    [...text.matchAll(calls)].reduceRight((formula, { 0: opening, 1: id, index }) => {
      const start = index + opening.length;
      const { parts, length } = argumentsIn(formula.slice(start));
      const fixed = [name, ...BEFORE_CHANGES[id.toUpperCase()]];
      const leading = standing ? fixed.map((usual, at) => parts[at] ?? usual) : parts.slice(0, fixed.length);
      const own = ownChanges(parts.slice(fixed.length), name);
      // The changes after "Only" are for its item, and must win over the table's.
      const only = own.includes(`"${ONLY}"`) ? own.splice(own.indexOf(`"${ONLY}"`)) : [];
      const all = [[...leading, ...own].join() + standing, ...only].join();
      return formula.slice(0, start) + all + formula.slice(start + length);
    }, text),
  );
}
