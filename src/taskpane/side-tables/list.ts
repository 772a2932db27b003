/** The side tables that the pane can attach. Naming, reading, live formulas and buttons all follow from a row here. */
import { CAPS } from '../../core/caps';
import { type Input, INPUT } from '../../core/inputs/catalogue/catalogue';
import { invalid, Problem } from '../../core/problem';
import type { RangeContents } from '../base/content';
import { problemWithHolidays } from './holidays';
import { rangesIn } from './ranges';

/** A range that formulas take whole, as one change. A workbook name attaches it to a block or to a table of items. */
export interface SideTable {
  /** The name of that change. */
  readonly change: string;
  /** The word in its names: Holidays gives LotHolidays2 for a block, and LotItems2Holidays for a table. */
  readonly word: string;
  /** What it holds, in the plural, for a button such as "Use selected holidays". */
  readonly noun: string;
  /**
   * Who can have one. A `standing` one goes into all their plans and live formulas. One `for lines` goes into wheels
   * and run plans, but not into the formulas for lots, which would ignore it. One `for lots` is the other way
   * round, and totals take both kinds. Otherwise a feature asks for it.
   */
  readonly owners: Readonly<
    Partial<Record<'block' | 'table', 'standing' | 'for lines' | 'for lots' | 'on request'>>
  >;
  /** Whether it reaches as far down and right as its cells are filled. Its name then needs no room for more rows. */
  readonly followsPaste?: boolean;
  /** Whether a 0 in it is a value. Excel may pass an empty cell as 0, so its name must then pass empty cells as text. */
  readonly zeroIsAValue?: boolean;
  /** The input of a block that says whether the side table is used. Formulas get its cell along with the table. */
  readonly switchedBy?: Input;
  /** The most cells that can be selected, what a refusal calls them, and what it advises. By default 20,000. */
  readonly cap?: readonly [most: number, what: string, advice: string];
  /** Why the selected cells cannot be this side table. */
  readonly problemWith?: (selection: RangeContents) => Problem | undefined;
}

/** A table that the run plan reads, and lots do not. */
function forRuns({ label }: Input, word: string, noun: string): SideTable {
  return {
    change: label,
    word,
    noun,
    owners: { table: 'for lines' },
    zeroIsAValue: true,
    followsPaste: true,
  };
}

const ROWS = {
  history: {
    change: INPUT.defectHistory.label,
    word: 'History',
    noun: 'past lots',
    owners: { block: 'standing' },
    zeroIsAValue: true,
    switchedBy: INPUT.defectDistribution,
    cap: [CAPS.pastLots, 'cells of past lots', 'Select only the columns of units made and rejected.'],
  },
  holidays: {
    change: INPUT.holidays.label,
    word: 'Holidays',
    noun: 'holidays',
    owners: { block: 'standing', table: 'for lines' },
    problemWith: problemWithHolidays,
  },
  ranges: {
    change: INPUT.ranges.label,
    word: 'Ranges',
    noun: 'ranges',
    owners: { block: 'on request' },
    zeroIsAValue: true,
    problemWith: ({ values }) => {
      const ranges = rangesIn(values);
      if (ranges instanceof Problem) return ranges;
      return ranges.rows.length > 0
        ? undefined
        : invalid('The selected cells hold no input with a low and a high.');
    },
  },
  priceBreaks: {
    change: INPUT.priceBreaks.label,
    word: 'PriceBreaks',
    noun: 'price breaks',
    owners: { block: 'standing', table: 'for lots' },
    zeroIsAValue: true,
  },
  forecast: forRuns(INPUT.forecast, 'Forecast', 'forecast figures'),
  orders: forRuns(INPUT.orders, 'Orders', 'orders'),
  changeovers: forRuns(INPUT.changeovers, 'Changeovers', 'changeovers'),
  calendar: forRuns(INPUT.calendar, 'Calendar', 'calendar rows'),
  firmRuns: forRuns(INPUT.firmRuns, 'FirmRuns', 'firm runs'),
  runningNow: forRuns(INPUT.runningNow, 'RunningNow', 'running items'),
  demandHistory: forRuns(INPUT.demandHistory, 'DemandHistory', 'past sales'),
} satisfies Record<string, SideTable>;

export type SideTableKey = keyof typeof ROWS;

export const SIDE_TABLES: Readonly<Record<SideTableKey, SideTable>> = ROWS;

/** The side tables of a table of items, in the order in which the pane lists them. */
export const PLANT_TABLES = [
  'forecast',
  'orders',
  'demandHistory',
  'changeovers',
  'calendar',
  'holidays',
  'firmRuns',
  'runningNow',
  'priceBreaks',
] as const satisfies readonly SideTableKey[];

export type PlantTableKey = (typeof PLANT_TABLES)[number];
