import { Problem } from '../../../src/core/problem';
import { Formula } from '../../../src/taskpane/base/content';
import { captionOf } from '../../../src/taskpane/base/sheet/formulas';
import { standingChanges } from '../../../src/taskpane/block/inputs';
import { namesFor } from '../../../src/taskpane/side-tables/attachments';
import { withStandingChanges } from '../../../src/taskpane/side-tables/standing-changes';
import {
  changeArguments,
  deletedTables,
  isSettled,
  lotArguments,
} from '../../../src/taskpane/table/item-table';
import { block } from '../../support/inputs';
import { paneInputs } from '../../support/pane/inputs';
import { paneTable } from '../../support/pane/table';

describe('standing changes', () => {
  const cells = block({ 'Defect distribution': 'history' });
  const history = { name: 'LotHistory', values: [[0.1], [0.2]] };
  const HISTORY = '"Defect history",LotHistory,"Defect distribution","[Defect distribution]"';
  const carried = (text, sideTables = {}) =>
    withStandingChanges(new Formula(text), 'LotInputs', standingChanges(paneInputs(cells, { sideTables })))
      .text;

  test.each([
    ['LOT.OPTQ(LotInputs)', `LOT.OPTQ(LotInputs,${HISTORY})`],
    ['LOT.EXPECTEDCOST(LotInputs)', `LOT.EXPECTEDCOST(LotInputs,0,0,${HISTORY})`],
    [
      `IF(LOT.OPTN(LotInputs)>1,LOT.RESULT(LotInputs,"Cost","Demand",'a,(b'!$A$6:$A$9),")")`,
      `IF(LOT.OPTN(LotInputs,${HISTORY})>1,LOT.RESULT(LotInputs,"Cost","Demand",'a,(b'!$A$6:$A$9,${HISTORY}),")")`,
    ],
    [
      'LOT.OPTQ(LotInputs,"Defect history",LotHistory,"Defect distribution",Inputs!$B$9)',
      `LOT.OPTQ(LotInputs,${HISTORY})`,
    ],
    ['LOT.OPTQ(LotInputs2)', 'LOT.OPTQ(LotInputs2)'],
    [
      captionOf('LotInputs', 'Still needed'),
      `IFERROR(LOT.CAPTION(IF(LotInputs="","",LotInputs),"Still needed",FIXED(1000),${HISTORY}),"")`,
    ],
    [captionOf('LotInputsMatches', 'Shared inputs'), captionOf('LotInputsMatches', 'Shared inputs')],
  ])('%s takes them, once', (before, after) => {
    expect([carried(before, { history }), carried(after, { history })]).toEqual([after, after]);
  });

  test('they go when their range does, and a formula’s own changes stay', () => {
    const text = `LOT.OPTQ(LotInputs,"Defect distribution",$A$6:$A$9,${HISTORY},"Holidays",LotHolidays)`;
    expect(carried(text)).toBe('LOT.OPTQ(LotInputs,"Defect distribution",$A$6:$A$9)');
  });

  test('a range whose cells were deleted is a question', () => {
    const { solution, doubts } = paneInputs(block(), {
      sideTables: { holidays: { name: 'LotHolidays', values: null } },
    });
    expect(solution).toBeUndefined();
    expect(doubts).toMatchObject([
      {
        text: expect.stringMatching(/^The sheet with your holidays was deleted/),
        mends: [{ selectedAs: 'holidays' }, { deadName: 'LotHolidays' }],
      },
    ]);
  });
});

test.each([
  ['LotInputs', 'history', { name: 'LotHistory', cellsName: 'LotHistoryCells' }],
  ['LotInputs2', 'history', { name: 'LotHistory2', cellsName: 'LotHistoryCells2' }],
  ['LotInputs2', 'holidays', { name: 'LotHolidays2' }],
  ['LotItems2', 'holidays', { name: 'LotItems2Holidays' }],
])('%s keeps its %s under the stored names', (owner, key, names) => {
  expect(namesFor(owner, key)).toEqual(names);
});

describe('a side table of a table of items', () => {
  const ITEMS = [
    ['Item', 'Demand', 'Setup cost', 'Holding cost'],
    ['Cap', 4800, 60, 2.5],
  ];
  const MATCHES = 'INDEX(LotItemsMatches,0,1),INDEX(LotItemsMatches,0,COLUMNS(LotItemsMatches))';
  const tableWith = (values) => paneTable(ITEMS, [], {}, { holidays: { name: 'LotItemsHolidays', values } });
  const carried = (text, table) =>
    withStandingChanges(new Formula(text), 'LotItems', changeArguments(table)).text;

  test('goes into the formulas of a run plan, and leaves them when it is detached', () => {
    const [plain, attached] = ['', '"Holidays",LotItemsHolidays,'].map(
      (side) => `LOT.RUNS(LotItems,$B$2,$B$3,${side}${MATCHES})`,
    );
    expect(tableWith([[46447]]).cases.sideTables.holidays).toEqual([46447]);
    expect(carried(plain, tableWith([[46447]]))).toBe(attached);
    expect(carried(attached, paneTable(ITEMS))).toBe(plain);
  });

  test('stays out of the formulas for lots', () => {
    expect(lotArguments(tableWith([[46447]]))).toEqual([MATCHES]);
  });

  test('is a question if its cells were deleted, and fails only what reads it', () => {
    const table = tableWith(null);
    expect([deletedTables(table), isSettled(table)]).toEqual([['holidays'], true]);
    expect(table.cases.sideTables.holidays).toBeInstanceOf(Problem);
  });
});
