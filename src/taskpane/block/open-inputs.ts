/** Decides whether a block has a plan. A doubt is something that the pane sees and a formula cannot, like a format. */
import { accountsOf } from '../../core/inputs/call/accounts';
import type { Input } from '../../core/inputs/catalogue/catalogue';
import { type Cells, isEmpty } from '../../core/inputs/cells/cell';
import { isNumber } from '../../core/inputs/cells/numbers';
import { cellAt } from '../../core/inputs/cells/series';
import { waitingFor } from '../../core/inputs/form/asked';
import { describeUnit } from '../../core/inputs/form/unit-words';
import { choiceOf } from '../../core/inputs/labels/choices';
import { periodOf } from '../../core/inputs/labels/unit-fit';
import type { Field, Labelled } from '../../core/inputs/ranges/field';
import { invalid, Problem } from '../../core/problem';
import { outcomeOfBlock } from '../../core/reports/item/outcome';
import { type LaterColumn, laterColumns } from '../../core/reports/plan/later-columns';
import { list, quote } from '../../core/words';
import { areaAt, contains, enclose } from '../base/area';
import { showGrouped } from '../base/format';
import { deletedSentence, GO_ON_WITHOUT, keysFor, standingTables } from '../side-tables/attachments';
import { SIDE_TABLES } from '../side-tables/list';
import { type Amount, amountIn, amountShownIn, isInPercent } from './form/amounts';
import { contentIn, editForAmount, forUnitColumn } from './form/typing';
import {
  type Block,
  type Doubt,
  type Edit,
  type Inputs,
  type Link,
  type Mend,
  type NearbyRows,
  readBlock,
} from './inputs';

type Side = 'above' | 'below';

function spell(amount: Amount): string {
  const { name } = describeUnit(amount.input, amount.unit);
  return `${showGrouped(amount.number)}${isInPercent(amount) ? '' : ' '}${name}`.trim();
}

/** An edit that makes formulas read what the format shows. It keeps the cell's content if a unit can do the job. */
function editToShown(block: Block, field: Field, shown: Amount): Edit | Problem {
  const same = { input: field.input, content: contentIn(block, field) };
  const { text } = describeUnit(shown.input, shown.unit);
  const inLabel = isInPercent(shown) ? '%' : periodOf(shown.unit) && text;
  return editForAmount(block, shown, {
    first: forUnitColumn(block, field, shown) === undefined ? [] : [{ ...same, unit: text }],
    beforeText: inLabel ? [{ ...same, label: `${field.label} (${inLabel})` }] : [],
  });
}

/** A doubt holds up the lot, which the inputs of a reorder point must not do. */
function bearsOnTheLot({ input }: Field): boolean {
  return input.bearsOn !== 'reorder';
}

/** Names the inputs of a reorder point whose format makes them look other than they are read. */
export function misleadingFormats(block: Block): { input: Input; text: string }[] {
  return block.source.fields.flatMap((field) => {
    if (block.link.tableRow || bearsOnTheLot(field) || field.position < 0 || !amountShownIn(block, field)) {
      return [];
    }
    const read = spell(amountIn(block, field));
    return {
      input: field.input,
      text: `${field.label} is read as ${read}, since formulas cannot see its cell’s format.`,
    };
  });
}

function onFormats(block: Block): Doubt[] {
  const rows = block.source.fields.flatMap((field) => {
    const shown = field.position >= 0 && bearsOnTheLot(field) && amountShownIn(block, field);
    return shown ? [{ field, shown, edit: editToShown(block, field, shown) }] : [];
  });
  if (rows.length === 0) return [];
  const told = rows.map(({ field, shown, edit }) => {
    const seen =
      edit instanceof Problem && shown.unit.percent ? `${showGrouped(shown.number)}%` : spell(shown);
    return `${field.label} looks like ${seen}, but is read as ${spell(amountIn(block, field))}.`;
  });
  const edits = rows.flatMap(({ edit }) => (edit instanceof Problem ? [] : [edit]));
  const plain = rows.map(({ field }): Edit => ({
    input: field.input,
    content: contentIn(block, field),
    numberFormat: 'General',
  }));
  const asShown: Mend[] = edits.length === rows.length ? [{ label: 'Use as shown', edits }] : [];
  return [
    {
      text: `Formulas cannot see a cell’s format. ${told.join(' ')}`,
      mends: [...asShown, { label: 'Clear the format', edits: plain }],
    },
  ];
}

/** The filled rows that follow a block without a gap, the nearest first. */
function adjoining({ values, formulas }: NearbyRows): Cells {
  // Stop at a row with a formula on the inputs. Taking it in would make a circular reference.
  const isOutside = (row: readonly unknown[]): boolean =>
    row.every(isEmpty) || row.some((cell) => /^=.*(LOT\.|LotInputs)/is.test(String(cell)));
  const end = formulas.findIndex(isOutside);
  return values.slice(0, end < 0 ? undefined : end);
}

/** The block as it would be read if its name took in the filled rows on one side. Nothing if there are none. */
function withRows({ link }: Block, side: Side): Block | undefined {
  const { values = [], formulas = [] } = link[side] ?? {};
  const rows =
    side === 'below'
      ? adjoining({ values, formulas })
      : adjoining({ values: values.toReversed(), formulas: formulas.toReversed() }).toReversed();
  if (rows.length === 0) return undefined;
  const wider = side === 'below' ? [...link.values, ...rows] : [...rows, ...link.values];
  return readBlock({
    ...link,
    row: link.row - (side === 'above' ? rows.length : 0),
    rows: wider.length,
    values: wider,
  });
}

/**
 * The rows in the block or directly under it that have the label of a newer input, such as Efficiency, and no match.
 * They are no doubt, since the plan was right without them before Lotwise had that input.
 */
export function laterRows(block: Block): LaterColumn[] {
  const { cases } = withRows(block, 'below') ?? block;
  if (!cases) return [];
  // Inside the block, the inputs of a reorder point need no match.
  const underIt = cases.source.fields
    .filter((field) => !bearsOnTheLot(field) && field.position >= block.link.rows)
    .map((field) => ({ series: field, input: field.input, name: field.label }));
  return [...laterColumns(cases), ...underIt].filter(({ series }) => !isEmpty(cellAt(series, 0, 0)));
}

/** Asks about inputs that were typed directly over or under the block, where its name does not reach. */
function onRowsOutside(block: Block, side: Side): Doubt[] {
  const { link } = block;
  const wider = withRows(block, side);
  const rowOf = ({ position }: Labelled): number => (wider?.link.row ?? 0) + position;
  const found = (wider?.cases ? accountsOf(wider.cases) : []).flatMap((account) => {
    const { status, series } = account;
    if ('field' in account && !bearsOnTheLot(account.field)) return [];
    const cell = cellAt(series, 0, 0);
    // Words over a block are more likely its title or its header.
    const isFilled =
      side === 'below'
        ? !isEmpty(cell)
        : isNumber(cell) ||
          ('field' in account && account.field.input.choices && choiceOf(account.field.input, cell));
    const isOutside = !contains(link, { ...link, row: rowOf(series) });
    return (status === 'read' || status === 'in question') && isOutside && isFilled ? [series] : [];
  });
  if (found.length === 0) return [];
  const [verb, pronoun] = found.length > 1 ? ['stand', 'them'] : ['stands', 'it'];
  const place = `${list(found.map(({ label }) => quote(label)))} ${verb} just ${side} the inputs`;
  const area = enclose([link, ...found.map((series) => areaAt(rowOf(series), link.column))]);
  return [
    {
      text: `${place}, where formulas do not see ${pronoun}. To keep ${pronoun} out, insert a blank row between.`,
      mends: [{ label: `Take ${pronoun} in`, area }],
    },
  ];
}

function onDeletedCells({ link }: Block): Doubt[] {
  const without = (deadName: string): Mend => ({ label: GO_ON_WITHOUT, deadName });
  const ofTables = standingTables(link)
    .filter(({ values }) => !values)
    .map(({ key, name }): Doubt =>
      // Past lots are attached in the Risk view, which asks what their columns are.
      key === 'history'
        ? {
            text: `${deletedSentence(key)} Go on, and then select the new one under What-if > Risk.`,
            mends: [without(name)],
          }
        : {
            text: `${deletedSentence(key)} Select the new one.`,
            mends: [{ label: 'Use selected', selectedAs: key }, without(name)],
          },
    );
  return link.matches?.values === null
    ? [...ofTables, { text: 'The sheet of matches was deleted.', mends: [without(link.matches.name)] }]
    : ofTables;
}

function onTotalRows({ link }: Block): Doubt[] {
  return keysFor(link.name).flatMap((sideTable) => {
    const { countsTotals, location } = link.sideTables[sideTable] ?? {};
    if (!countsTotals || !location) return [];
    const text = `Formulas count a table’s total row among the ${SIDE_TABLES[sideTable].noun}.`;
    return [{ text, mends: [{ label: 'Leave it out', sideTable, location }] }];
  });
}

function doubtsOn(block: Block): Doubt[] {
  return block.values
    ? [
        ...onDeletedCells(block),
        ...onTotalRows(block),
        ...onRowsOutside(block, 'above'),
        ...onRowsOutside(block, 'below'),
        ...onFormats(block),
      ]
    : [];
}

/** Gives what the block's live sheets show, except that it has no plan while there is a doubt. */
export function openInputs(link: Link): Inputs {
  const block = readBlock(link);
  const doubts = doubtsOn(block);
  return doubts.length > 0
    ? { ...block, doubts, needed: waitingFor(block), problems: doubts.map(({ text }) => invalid(text)) }
    : { ...block, doubts, ...outcomeOfBlock(block, block.cells, block.changes) };
}
