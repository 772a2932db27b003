import { block, PAPER_LOT } from '../support/inputs';
import { describeWithBrowser } from '../support/tools';
import { eventually, near, usePreview } from './preview';

const PARTS = [
  ['Part', 'Demand', 'Cost [$]'],
  ['b', 20, 2],
  ['a', 10, 1],
  ['c', 30, 3],
];

describeWithBrowser('the preview, as a stand-in for Excel', () => {
  const { open } = usePreview();

  /** Runs a batch through office.js in the pane's page. Gives its result, or the code of its error. */
  const run = (preview, batch, options = {}) =>
    preview.pane.evaluate(
      `Excel.run(${JSON.stringify(options)}, ${batch}).catch((error) => error.code ?? error.stack)`,
    );
  const settledValues = async (preview, address) => {
    await preview.settled();
    return (await preview.values(address)).flat();
  };
  const openParts = async (query) => {
    const preview = await open({ query });
    await preview.put('Sheet1!B2', PARTS);
    return preview;
  };

  test('tables, and the formulas and names that use them, follow edits', async () => {
    const preview = await openParts();
    await preview.addTable('Sheet1!B2:D5', 'Items');
    await run(preview, async ({ workbook }) => {
      workbook.worksheets.add('Sums');
      workbook.names.add('Everything', '=Items[#All]');
      workbook.names.add('Second', '=Sheet1!$C$4');
      workbook.names.add('Whole', '=Sheet1!$C:$C');
    });
    const sums = [
      'SUM(Items[Demand])',
      'ROWS(Everything)',
      'COLUMNS(items[#Headers])',
      "SUM(Items[[#All],[Cost '[$']]])",
      'SUM(Whole)',
    ];
    await preview.put('Sums!A1', [sums.map((formula) => `=${formula}`)]);
    const results = () => settledValues(preview, 'Sums!A1:E1');
    expect(await results()).toEqual([60, 4, 3, 6, 60]);

    await preview.put('Sheet1!B6', [['d', 40, 4]]);
    await preview.put('Sheet1!E2', [['Value'], ['=[@Demand]*2'], ['=Items[@[Demand]]*3']]);
    expect([await results(), await preview.values('Sheet1!E3:E4')]).toEqual([
      [100, 5, 4, 10, 100],
      [[40], [30]],
    ]);

    await preview.insert('Sheet1!C:C');
    await preview.insert('Sheet1!1:2');
    await preview.renameSheet('Sheet1', "Bob's parts");
    await preview.renameTable('Items', 'Parts');
    await preview.put("Bob's parts!D4", [['Sales']]);
    expect([await results(), await preview.tables(), await preview.names()]).toEqual([
      [100, 5, 5, 10, 100],
      { Parts: "'Bob''s parts'!B4:F8" },
      { Everything: '=Parts[#All]', Second: "='Bob''s parts'!$D$6", Whole: "='Bob''s parts'!$D:$D" },
    ]);
    expect([await preview.formulas("Bob's parts!B4:F5"), await preview.formulas('Sums!A1')]).toEqual([
      [
        ['Part', 'Column1', 'Sales', 'Cost [$]', 'Value'],
        ['b', '', 20, 2, '=[@[Sales]]*2'],
      ],
      [['=SUM(Parts[Sales])']],
    ]);

    await preview.remove("Bob's parts!6:6");
    await preview.remove("Bob's parts!E:E");
    expect([await results(), (await preview.names()).Second]).toEqual([[90, 4, 4, '#REF!', 90], '=#REF!']);
    const read = async (context) => {
      const table = context.workbook.tables.getItem('Parts');
      table.rows.add(null, [['e', '', 5, '']]);
      const ranges = [
        table.getDataBodyRange(),
        context.workbook.names.getItem('Whole').getRange().getUsedRange(),
      ];
      for (const range of ranges) range.load('address');
      return context.sync().then(() => ranges.map(({ address }) => address.split('!')[1]));
    };
    expect(await run(preview, read)).toEqual(['B5:E8', 'D4:D8']);
  });

  test('a spill reference follows its spill, however long', async () => {
    const preview = await open();
    await run(preview, async ({ workbook }) => void workbook.worksheets.add('Long'));
    await preview.put('Long!A1', Array(600).fill([100]));
    await preview.put('Sheet1!A1', [[3, '=SEQUENCE(A1)', '=SUM(B1#)', '=ROWS(E1#)']]);
    await preview.put('Sheet1!E1', [['=LOT.EOQ(Long!A1:A600,8,2)']]);
    expect(await settledValues(preview, 'Sheet1!C1:D1')).toEqual([6, 600]);
    await preview.insert('Sheet1!1:1');
    await preview.put('Sheet1!A2', [[4]]);
    expect(await settledValues(preview, 'Sheet1!C2:D2')).toEqual([10, 600]);
  });

  test('a cell that is cleared or typed over during a calculation does not get its old result', async () => {
    const preview = await open();
    await preview.pane.evaluate(() => {
      const { mappings } = CustomFunctions._association;
      const { EOQ } = mappings;
      const released = new Promise((resolve) => (window.release = resolve));
      mappings.EOQ = (...values) => ((window.isCalled = true), released.then(() => EOQ(...values)));
    });
    const lot = '=LOT.EOQ(200,8,2)';
    await preview.put('Sheet1!A1', [[lot, lot, lot, '=A1&" units"', '=A1*{1;2}', '=LOT.EOQ({200;50},8,2)']]);
    await preview.pane.waitForFunction(() => window.isCalled);
    await preview.onHost((_, range) => range.Clear('Contents'), 'Sheet1!B1:F1');
    await preview.put('Sheet1!C1', [['mine']]);
    await preview.pane.evaluate(() => window.release());
    await preview.settled();
    expect(await preview.values('Sheet1!A1:F2')).toEqual([
      [40, '', 'mine', '', '', ''],
      ['', '', '', '', '', ''],
    ]);
  });

  test('a name and its sheet can be deleted and made again', async () => {
    const preview = await open();
    const make = async ({ workbook }) => {
      const range = workbook.worksheets.add('Rates').getRange('A1:A2');
      range.values = [[1], [2]];
      workbook.names.add('Both', range);
    };
    await run(preview, make);
    await preview.put('Sheet1!A1', [['=SUM(Both)']]);
    expect(await settledValues(preview, 'Sheet1!A1')).toEqual([3]);
    await run(preview, async ({ workbook }) => workbook.worksheets.getItem('Rates').delete());
    expect(await settledValues(preview, 'Sheet1!A1')).toEqual(['#REF!']);
    await run(preview, async ({ workbook }) => workbook.names.getItem('Both').delete());
    expect(await settledValues(preview, 'Sheet1!A1')).toEqual(['#NAME?']);
    await preview.put('Sheet1!A1', [['']]);
    await run(preview, make);
    await preview.settled();
    await preview.put('Sheet1!A1', [['=SUM(Both)', '=MAX(Both)']]);
    expect(await settledValues(preview, 'Sheet1!A1:B1')).toEqual([3, 2]);
  });

  test('each edit raises its own event', async () => {
    const preview = await openParts();
    await preview.addTable('Sheet1!B2:D5', 'Items');
    await run(preview, async ({ workbook: { worksheets, tables } }) => {
      window.heard = [];
      const hear = async ({ type, changeType = '', address = '' }) =>
        window.heard.push(`${type} ${changeType} ${address}`.replace(/ +/g, ' ').trim());
      for (const name of ['Changed', 'RowSorted', 'FormatChanged', 'Activated', 'SelectionChanged'])
        worksheets[`on${name}`].add(hear);
      tables.onChanged.add(hear);
      worksheets.add('Other');
    });
    await preview.put('Sheet1!C3', [[25]]);
    await preview.sort('Sheet1!B3:D5', 1, { descending: true });
    await preview.format('Sheet1!D3', '0%');
    await preview.insert('Sheet1!9:10');
    await preview.select('Other!B2');
    expect(await settledValues(preview, 'Sheet1!B3:B5')).toEqual(['c', 'b', 'a']);
    expect(await preview.pane.evaluate(() => [...new Set(window.heard)])).toEqual([
      'WorksheetChanged RangeEdited C3',
      'TableChanged RangeEdited C3',
      'WorksheetRowSorted 3:5',
      'WorksheetFormatChanged',
      'WorksheetChanged RowInserted 9:10',
      expect.stringContaining('WorksheetSelectionChanged A9:'),
      'WorksheetActivated',
      'WorksheetSelectionChanged B2',
    ]);
  });

  test('filters, merged cells, the Text format and manual calculation spoil a careless write', async () => {
    const preview = await openParts();
    await preview.filter('Sheet1!B2:D5', 0, ['b', 'c']);
    await preview.merge('Sheet1!B8:C8');
    await preview.format('Sheet1!D8', '@');
    const write = async (context) => {
      const sheet = context.workbook.worksheets.getItem('Sheet1');
      const range = sheet.getRange('F3:F5').load('rowHidden');
      const [view, filter] = [
        range.getVisibleView().load('rowCount'),
        sheet.autoFilter.load('isDataFiltered'),
      ];
      range.values = [[1], [2], [3]];
      sheet.getRange('B8:E8').formulas = [[1, 2, '=1+1', '=B8*2']];
      return context.sync().then(() => [range.rowHidden, view.rowCount, filter.isDataFiltered]);
    };
    expect(await run(preview, write)).toEqual([null, 2, true]);
    expect(await settledValues(preview, 'Sheet1!F3:F5')).toEqual([1, '', 1]);
    expect(await preview.values('Sheet1!B8:E8')).toEqual([[1, '', '=1+1', 2]]);

    await preview.put('Sheet1!C3', [[21], [11], [31]]);
    await preview.format('Sheet1!C3', '@');
    expect(await preview.values('Sheet1!C3:C5')).toEqual([[21], [11], [31]]);

    await preview.setCalculation('Manual');
    await preview.put('Sheet1!B8', [[5]]);
    await preview.put('Sheet1!F8', [['=B8*3']]);
    expect(await settledValues(preview, 'Sheet1!E8:F8')).toEqual([2, 15]);
    await run(preview, async ({ application }) => application.calculate('Full'));
    expect(await settledValues(preview, 'Sheet1!E8:F8')).toEqual([10, 15]);
  });

  test('as the web, with undo groups, a closed pane and blanks as 0', async () => {
    const preview = await openParts('platform=web&undo=groups&pane=hidden&blanks=zero');
    const start = () =>
      Office.onReady().then(({ addin }) => {
        void Office.addin.onVisibilityModeChanged(({ visibilityMode }) => (window.mode = visibilityMode));
        return [Office.context.platform, addin.visibilityMode];
      });
    expect(await preview.pane.evaluate(start)).toEqual(['OfficeOnline', 'Hidden']);
    await preview.showPane(true);
    await preview.pane.waitForFunction(() => window.mode === 'Taskpane');

    const twoSyncs = (context) => {
      const range = context.workbook.worksheets.getItem('Sheet1').getRange('H3:H5');
      range.values = [[1], [2], [3]];
      return context.sync().then(() => range.clear());
    };
    const addAndDelete = async ({ workbook }) => workbook.worksheets.add('Gone').delete();
    await run(preview, twoSyncs);
    await run(preview, twoSyncs, { mergeUndoGroup: true });
    expect(await preview.undoSteps()).toBe(3);
    expect(await run(preview, addAndDelete, { mergeUndoGroup: true })).toBe('UndoNotSupported');
    await preview.filter('Sheet1!B2:D5', 0, ['b', 'c']);
    expect(await run(preview, twoSyncs)).toBe('FilteredRangeConflict');

    await preview.pane.evaluate(() => {
      const { mappings } = CustomFunctions._association;
      mappings.EOQ = (...given) => [[JSON.stringify(given.slice(0, 2))]];
      mappings.EPQ = () => [['x'.repeat(6e6)]];
    });
    await preview.put('Sheet1!A10', [['=LOT.EOQ(C5:C6,C7,1)', '=LOT.EPQ(1,1,1,1)']]);
    expect(await settledValues(preview, 'Sheet1!A10:B10')).toEqual(['[[[30],[0]],[[0]]]', '#BUSY!']);
  });

  test('a person can type a formula in the grid, and filter', async () => {
    const preview = await open({ grid: true });
    const { keyboard, mouse } = preview.page;
    await preview.put('Sheet1!A1', block());
    await mouse.click(300, 650);
    await preview.select('Sheet1!D1');
    await keyboard.press('=');
    await preview.page.waitForFunction(() => window.host.book.isCellEditing());
    // All at once, so that the list of suggestions has no half-typed name to open on.
    await keyboard.insertText('LOT.OPTQ(A1:B16)');
    await keyboard.press('Enter');
    await eventually(async () => expect(await preview.values('Sheet1!D1')).toEqual(near([[PAPER_LOT]])));

    await preview.select('Sheet1!A2');
    await preview.button('Filter', preview.page).click();
    expect(
      await preview.onHost(
        (_, { Worksheet }) => Worksheet.AutoFilter.GetRangeOrNullObject().Address,
        'Sheet1',
      ),
    ).toBe('Sheet1!A1:B16');
  });
});
