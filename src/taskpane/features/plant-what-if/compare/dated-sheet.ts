import { serialToIso } from '../../../../core/inputs/cells/dates';
import type { Compared } from '../../../../core/reports/plant/comparison';
import { INVESTMENT, investmentOnSheet } from '../../../../core/inputs/ranges/scenario-layout';
import type { Phrase } from '../../../../core/phrase';
import type { Span } from '../../../../core/reports/runs/horizon';
import { brokenIntoRows } from '../../../../core/reports/runs/sheets/top-notes';
import { TOP_LEFT } from '../../../base/area';
import type { ChartData } from '../../../base/chart-data';
import { axisFormat, formatFor } from '../../../base/format';
import type { Sheet } from '../../../base/sheet/description';
import { Report } from '../../../base/sheet/report';
import { snapshot } from '../../../base/sheet/stamp';
import type { StyleName } from '../../../base/sheet/styles';
import { widthOfTexts } from '../../../base/sheet/widths';
import { type ItemTable, subjectOf } from '../../../table/item-table';
import { withSheetRows } from '../../../table/sheet-rows';
import { barsOf, comparedRow, differencesIn, putCompared } from '../../../what-if/comparison';
import { rowWords } from '../scenarios/change-rows';
import type { Scenario } from '../scenarios/store';
import { totalRows } from './rows';
import {
  bestOf,
  hasAnySaving,
  keepingSentence,
  notesOf,
  reservationOn,
  savingOf,
  verdictOn,
} from './sentences';

export const SHEET_NAME = 'Plant comparison';
export const TITLE = 'Scenarios for the plant';
/** The text takes so many columns, however few scenarios there are. */
export const TEXT_COLUMNS = 8;
export const CHART_COLUMNS = 5;

export interface PlantComparison {
  readonly table: ItemTable;
  /** Base, and then one for each scenario. */
  readonly columns: readonly Compared[];
  readonly scenarios: readonly (Scenario & { readonly cautions: readonly string[] })[];
  /** Absent if the run plans are not compared. */
  readonly span?: Span;
}

export function savingsChart([base, ...scenarios]: readonly Compared[]): ChartData {
  const savings = scenarios.map((scenario) => savingOf(base, scenario) ?? '');
  const row = comparedRow('Saving', [], axisFormat(savings), savings);
  return barsOf(
    'What each scenario saves',
    scenarios.map(({ name }) => name),
    row,
  );
}

/** The widths of the labels, and of so many columns after them. */
export function widthsFor(columns: readonly Compared[], count: number): number[] {
  const names = Array.from({ length: Math.max(count, TEXT_COLUMNS - 1) }, (_, at) => columns.at(at)?.name);
  return [26, ...names.map((name) => widthOfTexts([name], name ? 13 : 18, 70))];
}

export function datedComparison({ table, columns, scenarios, span }: PlantComparison): Sheet {
  const [base] = columns;
  const names = columns.map(({ name }) => name);
  const report = new Report(
    SHEET_NAME,
    TITLE,
    snapshot(subjectOf(table)),
    TOP_LEFT,
    widthsFor(columns, columns.length + 1),
  );
  const say = (sentences: readonly (Phrase | undefined)[], style?: StyleName): void => {
    const said = sentences
      .filter((sentence) => sentence !== undefined)
      .map((text) => withSheetRows(table, text));
    if (said.length > 0) for (const text of brokenIntoRows([said.join(' ')])) report.text(text, style);
  };
  const best = bestOf(columns);
  say([verdictOn(base, best), reservationOn(base, best)], 'strong');
  if (span) say([`The run plans start on ${serialToIso(span.startDate)}.`], 'note');

  const rows = totalRows(columns);
  const prices = columns.map(({ investment }) => investmentOnSheet(investment) || '');
  const cells = prices.map((value) => ({ value, differs: false }));
  const priced = prices.some(Boolean)
    ? [{ label: INVESTMENT, unit: '', format: formatFor(prices), cells }]
    : [];
  putCompared(report, 'Result', names, [...priced, ...rows]);
  putCompared(report, `Difference from ${base.name}`, names, rows.flatMap(differencesIn));
  if (hasAnySaving(columns)) report.chartUnder(savingsChart(columns), CHART_COLUMNS);

  columns.forEach((column, at) => {
    const { warnings, others } = notesOf(column);
    report.section(column.name);
    if (at === 0) say(['The table as it stood, with each item at its best lot.']);
    else {
      say(scenarios[at - 1].rows.map((row) => `${rowWords(row)}.`));
      say([verdictOn(base, column), keepingSentence(column)]);
    }
    say([...warnings, ...(at > 0 ? scenarios[at - 1].cautions : [])], 'problem');
    say(others, 'note');
  });
  report.sheet.printing = { orientation: 'Portrait', columns: Math.max(TEXT_COLUMNS, columns.length + 2) };
  return report.sheet;
}
