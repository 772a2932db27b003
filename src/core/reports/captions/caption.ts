/** The text that live sheets show. Each topic comes from the rule that the pane uses, so the two cannot differ. */
import { whyIdle } from '../../analysis/what-if';
import { checkCap } from '../../caps';
import { oneCell } from '../../inputs/call/arguments';
import { readCases } from '../../inputs/call/cases';
import type { Input } from '../../inputs/catalogue/catalogue';
import { type Cells, isBlank, showCell, toCells, unwrap } from '../../inputs/cells/cell';
import { varies } from '../../inputs/cells/series';
import { tidy } from '../../inputs/cells/tokens';
import { answersIn, DESTINATIONS } from '../../inputs/form/answers';
import { neededSentence, waitingFor } from '../../inputs/form/asked';
import { sharedInWords } from '../../inputs/form/listed-changes';
import { isOneItem, MOST_INPUT_CELLS, readingOfBlock } from '../../inputs/form/reading';
import { itemFrom } from '../../inputs/item/item';
import { readChanges } from '../../inputs/ranges/changes';
import { investmentIn, investmentOnSheet, scenarioLayoutOf } from '../../inputs/ranges/scenario-layout';
import { inWords } from '../../phrase';
import { attempt, Problem, refuse } from '../../problem';
import { ENGLISH_SEPARATORS, type Separators } from '../../separators';
import { list, quote } from '../../words';
import type { Work } from '../../work';
import { solve } from '../plan/solution';
import { DESCRIPTIONS, descriptionsReport } from '../item/descriptions';
import { inputList, inRows } from '../item/input-list';
import { ITEM_PLANS, itemListReport, WITH_COLUMNS } from '../item/item-list';
import { amountToday, itemTitle } from '../item/one-of-many';
import { outcomeOfBlock } from '../item/outcome';
import { REORDER_LIST, reorderListReport } from './reorder-list';

type Caption = (cells: Cells, changes: readonly unknown[], separators: Separators) => number | string;

/** Why the first case without a plan has none. Nothing if every case has one. */
function firstProblem(cells: Cells, changes: readonly unknown[]): Problem | undefined {
  const cases = attempt(() => readCases(cells, changes));
  if (cases instanceof Problem) return cases;
  if (cases.problems.length > 0) return cases.problems[0];
  checkCap(cases.count, MOST_INPUT_CELLS, 'cases', 'Use LOT.CHECK for so many.');
  for (let at = 0; at < cases.count; at++) {
    const [row, column] = [Math.floor(at / cases.columns), at % cases.columns];
    const outcome = cases.skipped(row, column) ?? solve(cases.valuesAt(row, column));
    if (outcome instanceof Problem) return outcome;
  }
  return undefined;
}

function noPlanSentence(cells: Cells, changes: readonly unknown[]): string {
  const { needed, problems } = outcomeOfBlock(readingOfBlock(cells, changes), cells, changes);
  if (needed.length > 0) return neededSentence(needed);
  return problems.length > 0 ? `No plan: ${inWords(problems[0].phrase, 'pane')}` : '';
}

/** Names the axes of a grid that have no effect in any of its cases, as Defect max has none once past lots are attached. */
function idleAxes(cells: Cells, changes: readonly unknown[]): string {
  const cases = attempt(() => readCases(cells, changes));
  if (cases instanceof Problem || cases.problems.length > 0) return '';
  const { rows, columns } = cases;
  const corners = [0, rows - 1].flatMap((row) =>
    [0, columns - 1].map((column) => cases.valuesAt(row, column)),
  );
  const reasonsFor = (input: Input): (string | undefined)[] =>
    corners.map((values) => {
      const item = itemFrom(values);
      return item instanceof Problem ? undefined : whyIdle({ values, item }, input);
    });
  return cases.fields
    .filter(varies)
    .map(({ input }) => reasonsFor(input))
    .flatMap((reasons) => (reasons.every(Boolean) ? reasons.slice(0, 1) : []))
    .join(' ');
}

/** Sheets hold these names in their formulas, so a topic may be added but never renamed. */
const CAPTIONS = {
  'Still needed': (cells, changes) => neededSentence(waitingFor(readingOfBlock(cells, changes))),
  Destination: (cells, changes) => {
    const block = readingOfBlock(cells, changes);
    return isOneItem(block) ? DESTINATIONS[answersIn(block).destination] : '';
  },
  Problem: (cells, changes) => inWords(firstProblem(cells, changes)?.phrase ?? '', 'pane'),
  'No plan': noPlanSentence,
  'No effect': idleAxes,
  Item: itemTitle,
  Today: amountToday,
  'Shared inputs': (cells, _, separators) =>
    cells[0].length > 1
      ? sharedInWords(cells, separators)
      : refuse('Shared inputs takes a list of changes: a column of names, and a column of their values.'),
} satisfies Record<string, Caption>;

export type Topic = keyof typeof CAPTIONS;

/** The topic that gives a row with the investment of each scenario in a range, as LOT.COMPARE reads them. */
export const INVESTMENTS = 'Investments';

function investmentsIn(cells: Cells): (number | string)[] {
  const { top, columns } = scenarioLayoutOf(cells);
  const all = columns.map(({ column }) => investmentOnSheet(investmentIn(cells.slice(top + 1), column)));
  return all.length > 0 ? all : [''];
}

const INPUT_LIST = 'Inputs';
/** A sheet asks for "Inputs in 12 rows", so that the list keeps its size. */
const IN_ROWS = / in ([1-9]\d?) rows$/;

const TOPICS = [
  ...(Object.keys(CAPTIONS) as Topic[]),
  INPUT_LIST,
  DESCRIPTIONS,
  ITEM_PLANS,
  INVESTMENTS,
  REORDER_LIST,
] as const;

function topicNamed(cell: unknown): (typeof TOPICS)[number] {
  const typed =
    typeof cell === 'string' ? tidy(cell).toLowerCase().replace(IN_ROWS, '').replace(WITH_COLUMNS, '$1') : '';
  return (
    TOPICS.find((topic) => topic.toLowerCase() === typed) ??
    refuse(`The topic is ${showCell(cell)}. Use ${list(TOPICS.map(quote), 'or')}.`)
  );
}

/** A function cannot ask Excel for the user's separators, so it takes them from a number that Excel has written. */
function separatorsIn(sample: unknown): Separators {
  if (isBlank(sample)) return ENGLISH_SEPARATORS;
  const [, thousands, decimal] =
    (typeof sample === 'string' ? /^1(\D?)000(\D)00$/.exec(sample) : null) ??
    refuse(`Separators is ${showCell(sample)}. Enter FIXED(1000), or leave it out.`);
  return { decimal, thousands };
}

/** A cell as the pane reads it, which is "" for a blank and text such as "#N/A" for an error. */
function asInPane(given: unknown): unknown {
  const cell = unwrap(given) ?? '';
  if (typeof cell !== 'object') return cell;
  const { code, basicValue = code } = cell as { code?: unknown; basicValue?: unknown };
  return typeof basicValue === 'string' ? basicValue : '#VALUE!';
}

export function* captionReport(
  range: unknown,
  topic: unknown,
  sample: unknown,
  changes: readonly unknown[],
): Work<(number | string)[][]> {
  const typed = oneCell(topic, 'Topic');
  const named = topicNamed(typed);
  if (named === DESCRIPTIONS) return yield* descriptionsReport(range, changes);
  if (named === REORDER_LIST) return yield* reorderListReport(range, changes);
  if (named === ITEM_PLANS) return yield* itemListReport(range, tidy(String(typed)), changes);
  const separators = separatorsIn(oneCell(sample, 'Separators'));
  const given = toCells(range);
  if (!readChanges(changes).only) {
    checkCap(given.length * given[0].length, MOST_INPUT_CELLS, 'cells', 'Select only the inputs.');
  }
  // A call that has been cancelled ends here.
  yield 0;
  const cells = given.map((row) => row.map(asInPane));
  if (named === INVESTMENTS) return [investmentsIn(cells)];
  if (named !== INPUT_LIST) return [[CAPTIONS[named](cells, changes, separators)]];
  const block = readingOfBlock(cells, changes);
  const rows = isOneItem(block) ? inputList(block, separators) : [];
  return inRows(rows, Number(IN_ROWS.exec(String(typed))?.[1] ?? Math.max(1, rows.length)));
}
