import { Formula } from '../../../src/taskpane/base/content';
import { PLANT_TABLES } from '../../../src/taskpane/side-tables/list';
import { withSideWarnings } from '../../../src/taskpane/side-tables/live-warnings';
import { namesFor } from '../../../src/taskpane/side-tables/attachments';
import {
  lotArguments,
  stockArguments,
  tablesAmong,
  totalArguments,
} from '../../../src/taskpane/table/item-table';
import { liveProblem } from '../../../src/taskpane/table/live-problem';
import { problemWithItemsAs } from '../../../src/taskpane/table/plant-tables/reading';
import { paneTable } from '../../support/pane/table';

const ITEMS = [
  ['Item', 'Line', 'Demand', 'Setup cost', 'Holding cost'],
  ['Cap', 'East', 4800, 60, 2.5],
];

describe('the table of items, selected as a side table', () => {
  test.each(PLANT_TABLES)('is refused as %s', (key) => {
    expect(problemWithItemsAs(key, ITEMS).message).toMatch(/^That is your table of items. Select your /);
  });

  test.each([[['Jan 2026', 'Feb 2026', 'Mar 2026']], [['Period 1', 'Period 2', 'Period 3']]])(
    'is a history if it has the columns %j',
    (periods) => {
      const cells = [
        [...ITEMS[0], ...periods],
        [...ITEMS[1], 400, 380, 420],
      ];
      expect(problemWithItemsAs('demandHistory', cells)).toBeUndefined();
    },
  );
});

describe('the line of a live sheet that says what is wrong', () => {
  const tableWith = (keys, more = {}) => {
    const attached = (key) => ({
      name: namesFor('LotItems', key).name,
      values: null,
      hasFixedName: true,
      ...more,
    });
    return paneTable(ITEMS, [], {}, Object.fromEntries(keys.map((key) => [key, attached(key)])));
  };
  const lineOf = (table, argumentsOf = stockArguments) =>
    liveProblem(
      table,
      { row: 5, column: 0, rows: 1, columns: 1 },
      { view: 'Stock', forValues: 'Write a snapshot', changes: argumentsOf(table), otherwise: '""' },
    );
  const [plain, withSales] = [tableWith([]), tableWith(['demandHistory'])];

  test('watches only the side tables that its sheet takes', () => {
    expect(lineOf(withSales).text).toMatch(/your past sales was deleted.*is behind: your past sales/);
    expect(lineOf(withSales, lotArguments)).toEqual(lineOf(plain, lotArguments));
  });

  test.each([{ hasFixedName: false }, { location: { hasTotals: true } }])(
    'is never behind with %j',
    (more) => {
      expect(lineOf(tableWith(['demandHistory'], more)).text).not.toMatch('is behind');
    },
  );

  test('follows what is attached and detached later, and no other formula does', () => {
    const after = (formula, table) =>
      withSideWarnings(formula, 'LotItems', tablesAmong(table, stockArguments(table))).text;
    const attached = after(lineOf(plain), withSales);
    expect(attached).toMatch('is behind');
    expect(after(new Formula(attached), withSales)).toBe(attached);
    expect(after(new Formula(attached), plain)).toBe(lineOf(plain).text);
    expect(after(new Formula('IF(A1,1,2)'), withSales)).toBe('IF(A1,1,2)');
  });

  test('leaves room within Excel’s 8,192 characters, with every side table', () => {
    expect(lineOf(tableWith(PLANT_TABLES), totalArguments).text.length).toBeLessThan(7000);
  });
});
