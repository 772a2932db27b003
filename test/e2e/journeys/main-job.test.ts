import { LINE_TABLE } from '../../../scripts/reference/entries';
import { argumentsFor, LOT, metadata } from '../../support/excel-runtime';
import { expectClose } from '../../support/expectations';
import { block, only, PAPER_LOT } from '../../support/inputs';
import { describeWithBrowser } from '../../support/tools';
import { eventually, near, usePreview } from '../preview';

describeWithBrowser('the main job, in the preview', () => {
  const { open } = usePreview();

  test.each([
    ['on the desktop', ''],
    ['on the web, with blanks as 0', 'platform=web&blanks=zero&undo=groups'],
  ])('from an empty workbook to a grid that follows its inputs, %s', async (_, query) => {
    const preview = await open({ query });
    expect(await preview.sheets()).toEqual(['Sheet1']);
    await preview.startExample();
    await eventually(async () => expectClose((await preview.beside('Inputs', 'Lot size'))[0], PAPER_LOT));
    expect(await preview.beside('Inputs', 'Installments')).toEqual([5, ' after the early shipment']);

    await preview.type('Demand', '4000');
    const lot = await only(LOT.OPTQ(block({ Demand: 4000 })));
    await eventually(async () => expect(await preview.beside('Inputs', 'Lot size')).toEqual(near([lot])));
    expect(await preview.values(await preview.cellFor('Inputs', 'Demand'))).toEqual([[4000]]);

    await preview.typeInCell('Sheet1!B2', '=LOT.OPTQ(LotInputs,"Demand",3100)');
    await eventually(async () => expect(await preview.values('Sheet1!B2')).toEqual(near([[PAPER_LOT]])));

    await preview.tab('What-if');
    await preview.press('Write grid');
    const demands = [2800, 3200, 3600, 4000, 4400, 4800, 5200].map((demand) => [demand]);
    const setupCosts = [[24500, 28000, 31500, 35000, 38500, 42000, 45500]];
    const gridFor = async (changes) =>
      near(await LOT.OPTQ(block(changes), 'Demand', demands, 'Setup cost', setupCosts));
    expect([await preview.values('What-if!A6:A12'), await preview.values('What-if!B5:H5')]).toEqual([
      demands,
      setupCosts,
    ]);
    expect((await preview.formulas('What-if!B6:H12')).flat().filter(Boolean)).toEqual([
      '=IF($A$14="",LOT.OPTQ(LotInputs,"Demand",$A$6:$A$12,"Setup cost",$B$5:$H$5),"–")',
    ]);
    await eventually(async () => expect(await preview.values('What-if!B6:H12')).toEqual(await gridFor({})));

    await preview.typeInCell(await preview.cellFor('Inputs', 'Buyer holding cost'), '20');
    await eventually(async () =>
      expect(await preview.values('What-if!B6:H12')).toEqual(await gridFor({ 'Buyer holding cost': 20 })),
    );
    await preview.sees('send them in 2 shipments');
    await preview.tab('Inputs');
    expect(await preview.field('Buyer holding cost').inputValue()).toBe('20');
  });

  test('production slower than demand has a message beside the field, on the sheet and in a cell', async () => {
    const preview = await open();
    await preview.startExample();
    await preview.type('Production rate', '3000');
    await preview.sees('No plan yet');
    expect(await preview.messageBeside('Production rate')).toContain('cannot keep up with Demand 3,100');
    await eventually(async () =>
      expect((await preview.values('Inputs!F1'))[0][0]).toMatch(
        /^No plan: Production rate 3,000 per year cannot/,
      ),
    );
    await preview.put('Sheet1!A1', [['=LOT.OPTQ(LotInputs)']]);
    await eventually(async () => expect(await preview.values('Sheet1!A1')).toEqual([['#N/A']]));
    await preview.select('Sheet1!A1');
    await eventually(async () =>
      expect(await preview.page.locator('#cell-message').innerText()).toContain(
        'Production rate 3,000 per year cannot keep up',
      ),
    );
  });

  test('each function, typed into the grid, spills there', async () => {
    const preview = await open();
    await preview.typeInCell('Sheet1!A1', '=LOT.EXAMPLE()');
    await eventually(async () => expect(await preview.values('Sheet1!A1:B16')).toEqual(near(block())));
    await preview.put('Sheet1!A18', [[3100], [4000]]);
    const demands = [[3100], [4000]];
    const items = [
      [...LINE_TABLE[0], 'Working week', 'On hand'],
      [...LINE_TABLE[1], 5, 0],
    ];
    await preview.put('Sheet1!D80', items);
    const scenarios = [
      ['Change', 'High'],
      ['Demand factor', 1.2],
    ];
    await preview.put('Sheet1!D83', scenarios);
    const week = [items, '2027-03-01', 1];
    const target = ['Fill rate', 0.99, 'Lead time (days)', 14, 'Demand deviation per week', 20];
    const calls = {
      ...Object.fromEntries(
        ['RUNS', 'MPS', 'LOADS', 'OUTLOOK'].map((id) => [id, ['D80:L81,"2027-03-01",1', ...week]]),
      ),
      RUNSHEET: ['D80:L81,"Load","2027-03-01",1', ...week.toSpliced(1, 0, 'Load')],
      TOTAL: ['A1:B16,"Cost","Demand",A18:A19', block(), 'Cost', 'Demand', demands],
      COMPARE: ['A1:B16,D83:E84', block(), scenarios],
      TERMS: ['A1:B16,52', block(), 52],
      REORDER: [`A1:B16,${JSON.stringify(target).slice(1, -1)}`, block(), ...target],
      OPTQ: ['A1:B16,"Demand",A18:A19', block(), 'Demand', demands],
      OPTN: ['A1:B16,"Demand",A18:A19', block(), 'Demand', demands],
      EXPECTEDCOST: ['A1:B16,A18:A19,4', block(), demands, 4],
      RESULT: ['A1:B16,"Cycle days","Demand",A18:A19', block(), 'Cycle days', 'Demand', demands],
      SCHEDULE: ['A1:B16,"2027-03-01",2', block(), '2027-03-01', 2],
      TORNADO: ['A1:B16,,0.2', block(), null, 0.2],
      BREAKEVEN: ['A1:B16,"K1","n",6,"Demand",A18:A19', block(), 'K1', 'n', 6, 'Demand', demands],
      SIMULATE: ['A1:B16,500,3', block(), 500, 3],
      EOQ: ['A18:A19,8,0.225', demands, 8, 0.225],
      EPQ: ['A18:A19,9000,8,0.225,5', demands, 9000, 8, 0.225, 5],
    };
    // CAPTION gives one cell, so it has nothing to spill.
    await preview.typeInCell('Sheet1!D1', '=LOT.CAPTION(A1:B16,"Destination")');
    await eventually(async () => expect(await preview.values('Sheet1!D1')).toEqual([['To a buyer']]));
    for (const { id } of metadata.functions.filter((entry) => !['EXAMPLE', 'CAPTION'].includes(entry.id))) {
      const [typed, ...values] = calls[id] ?? ['A1:B16', block()];
      const expected = await LOT[id](...values);
      expect(expected.length).toBeGreaterThan(1);
      await preview.typeInCell('Sheet1!D1', `=LOT.${id}(${typed})`);
      const spill = `Sheet1!D1:${'DEFGHIJKLMNOP'[expected[0].length - 1]}${expected.length}`;
      await eventually(async () => expect(await preview.values(spill)).toEqual(near(expected)));
    }
  });

  test('Microsoft’s dispatcher carries values, errors with their messages, and a cancellation', async () => {
    const preview = await open();
    const invoke = (id, values, cancelAfter) =>
      preview.onHost((host, _, call) => host.dispatcher.invoke(...call), undefined, [
        id,
        argumentsFor(id, values),
        ...(cancelAfter ? [cancelAfter] : []),
      ]);
    expect((await invoke('OPTQ', [block()])).slice(1, 3)).toEqual([true, near([[PAPER_LOT]])]);
    expect(JSON.stringify(await invoke('OPTQ', [block({ Demand: -1 })]))).toContain('Demand is -1');
    expect(JSON.stringify(await invoke('OPTN', [block(), 'Rework rate', [[3600, 5]]]))).toMatch(
      /\[5,.*Rework rate 5 per year is too slow/,
    );
    expect(JSON.stringify(await invoke('SIMULATE', [block(), 10_000_000], 1000))).toContain('cancelled');
  });
});
