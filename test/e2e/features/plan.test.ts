import stored from '../../fixtures/stored/holidays-v1.json';
import { LOT } from '../../support/excel-runtime';
import { block, only, PAPER_LOT } from '../../support/inputs';
import { describeWithBrowser } from '../../support/tools';
import { eventually, near, usePreview } from '../preview';

describeWithBrowser('the Plan view', () => {
  const { open } = usePreview();

  test('a lead time gives a reorder point, and a target a safety stock, as the formula does', async () => {
    const preview = await open();
    await preview.put('Sheet1!A1', [
      ['Demand per week', 2500],
      ['Setup cost', 1000],
      ['Holding cost', 2.6],
    ]);
    await preview.select('Sheet1!A1:B3');
    await preview.press('Use selected cells');
    await preview.tab('Inputs');
    await preview.reveal('Lead time');
    await preview.choose('Unit for Lead time', 'weeks');
    await preview.settled();
    await preview.type('Lead time', '2');
    await preview.settled();
    await preview.tab('Plan');
    await preview.sees('falls to 5,000 units');
    await preview.tab('Inputs');
    await preview.type('Demand deviation', '500');
    await preview.type('Fill rate', '97.5');
    await preview.settled();
    await preview.tab('Plan');
    await preview.sees('takes about 67 units of safety stock');
    await preview.put('Sheet1!H1', [['=LOT.REORDER(LotInputs)']]);
    await preview.press('Write plan');
    const [written] = await preview.beside('Plan', 'Reorder point');
    await eventually(async () => expect(await preview.values('Sheet1!K2')).toEqual([[written]]));
  });

  test('writes a plan with its charts, and adopts a cheaper policy and a round rhythm', async () => {
    const preview = await open();
    const input = async (label) => preview.values(await preview.cellFor('Inputs', label));
    await preview.startExample();
    await preview.setInput('Current lot size', 2896);
    await preview.setInput('Current installments', 4);
    await preview.tab('Plan');
    await preview.sees('It saves 21.2 a year');
    await preview.sees('saves 17,799 a year against “after rework”');
    await preview.pane.getByRole('img', { name: 'Chart: Units by Day' }).locator('svg').waitFor();
    await preview.field('First run starts').fill('2027-03-01');
    await preview.press('Write plan');

    expect((await preview.beside('Plan', 'Installments'))[0]).toBe(5);
    expect(Math.round((await preview.beside('Plan', 'Total'))[0])).toBe(452517);
    expect((await preview.beside('Plan', 'Run starts')).slice(0, 3)).toEqual(near([0, PAPER_LOT, 46447]));
    const charts = await preview.charts('Plan');
    expect(charts.map(({ title }) => title)).toEqual([
      'Cost against lot size',
      'Stock over one cycle',
      'The costs that the plan controls',
    ]);
    const [{ x, series }] = charts;
    expect(series.map(({ name }) => name)).toEqual([
      'Within 1%',
      '6 shipments',
      '5 shipments',
      '7 shipments',
    ]);
    const band = x.filter((_, at) => series[0].values[at] !== null);
    const limit = 452516.8 + 0.01 * (await only(LOT.RESULT(block(), 'Controllable cost')));
    expect(await LOT.EXPECTEDCOST(block(), [[band[0], band.at(-1)]], 5)).toEqual(near([[limit, limit]]));

    // A year's demand of 3,100 needs 3,100 / 0.97 to be made.
    await preview.press('Run every year');
    await preview.sees('Make 3,196 units every year');
    expect(await input('Fixed lot size')).toEqual(near([[3100 / 0.97]]));
    await preview.press('Go back to the best plan');
    await preview.sees('Make 3,049 units');
    await preview.press('Use the policy “steady”');
    expect(await input('Policy')).toEqual([['steady']]);
    await preview.sees('The policy “steady” saves');
  });

  test('keeps whole units, the week and the holidays in the workbook, and shows what SCHEDULE gives', async () => {
    const preview = await open();
    const shown = () =>
      preview.pane
        .getByRole('table', { name: /events/i })
        .locator('tbody tr')
        .allInnerTexts();
    await preview.put('Sheet1!A1', stored.inputs);
    await preview.put('Sheet1!H1', stored.holidays);
    await preview.select(`Sheet1!A1:B${stored.inputs.length}`);
    await preview.press('Use selected cells');
    await preview.tab('Plan');
    await preview.field('First run starts').fill(stored.start);
    await preview.press('Use whole units');
    await preview.choose('Working week', 'Mon to Fri');
    await preview.sees('That is 261 working days');

    await preview.press('Use selected holidays');
    await preview.sees('holidays cannot be read as a date: 40 in row 1');
    await preview.select('Sheet1!H2');
    await preview.press('Use selected holidays');
    await preview.sees('Holidays: 3 dates in LotHolidays');
    expect(await preview.names()).toMatchObject(stored.names);
    await preview.put('Sheet1!J1', [[`=LOT.SCHEDULE(LotInputs,"${stored.start}",2,"Holidays",LotHolidays)`]]);
    await preview.settled();
    const rows = (await preview.values('Sheet1!K2:N9')).map(([event, , units, date]) => {
      const day = new Date((date - 25569) * 86_400_000);
      return `${event}\t${day.toUTCString().slice(0, 3)} ${day.toISOString().slice(0, 10)}\t${units}`;
    });
    expect(rows[0]).toBe('Run starts\tMon 2027-01-04\t7');
    expect((await shown()).slice(0, 8)).toEqual(rows);

    await preview.put('Sheet1!H5', [['2027-01-04']]);
    await eventually(async () => expect((await shown())[0]).toContain('Tue 2027-01-05'));
    await preview.put('Sheet1!H5', [['2027-02-30']]);
    await preview.sees('cannot be read as a date: "2027-02-30" in row 5');
    await preview.sees(/^Make 7 units/);
    await preview.press('Use no holidays');
    await eventually(async () => expect((await shown())[0]).toContain('Fri 2027-01-01'));
  });
});
