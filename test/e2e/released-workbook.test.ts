/** What a release stored in a workbook opens whole. scripts/record-workbook.ts had that release's pane write it. */
import { readRecords } from '../release/records';
import { readWorkbook, writeWorkbook } from '../release/workbook';
import { describeWithBrowser } from '../support/tools';
import { eventually, near, usePreview } from './preview';

/** Every cell of a workbook by its place. A formula's words may change, so of those it keeps only that they are no error. */
function cellsOf({ sheets }, numberOf = (number) => number) {
  const resultOf = (value) => (typeof value === 'number' ? numberOf(value) : /^#/.test(value) && value);
  return Object.fromEntries(
    sheets.flatMap(({ name, cells }) =>
      cells.map(({ at, content, value, format }) => [
        `${name} ${at}`,
        { content, format, result: resultOf(value) },
      ]),
    ),
  );
}

/** The view that writes each kind of output for one item. */
const VIEW_FOR = {
  Plan: 'Plan',
  'What-if': 'Grid',
  Tornado: 'Tornado',
  'Break-even': 'Break-even',
  Comparison: 'Scenarios',
};

/** The pane's heading gives the lot size and the costs that the released one gave, in whatever words. */
async function expectHeading(preview, heading, pattern = /\d+(,\d{3})+/g) {
  const figures = heading.match(pattern);
  expect(figures).not.toBeNull();
  await eventually(async () => {
    const shown = await preview.pane.locator('header').first().innerText();
    for (const figure of figures) expect(shown).toContain(figure);
  });
}

/** The sheet that a name points at, directly or through a table. */
function sheetOf({ names, tables }, name) {
  const [target] = names[name].split(/[![]/);
  return tables.find((table) => table.name === target)?.sheet ?? target.replaceAll("'", '');
}

/** The pane shows the inputs or the table whose sheet is in view. */
async function show(preview, released, name, view) {
  await preview.select(`${sheetOf(released, name)}!A1`);
  await preview.settled();
  await preview.tab(view);
}

/** If the name is there, the pane gives the date in the last cell of its sheet. */
async function expectHolidays(preview, released, name) {
  if (!(name in released.names)) return;
  const { cells } = released.sheets.find((sheet) => sheet.name === sheetOf(released, name));
  await preview.sees(cells.at(-1).content);
}

async function expectInputs(preview, released) {
  for (const [name, heading] of Object.entries(released.headings.inputs)) {
    await show(preview, released, name, 'Plan');
    // The lot and the cost depend on the past lots and the matches too.
    await expectHeading(preview, heading);
    await expectHolidays(preview, released, name.replace('Inputs', 'Holidays'));
  }
}

async function expectTables(preview, released) {
  const { tables = {}, wheels = {} } = released.headings;
  for (const [name, heading] of Object.entries(tables)) {
    await show(preview, released, name, 'Lots');
    await expectHeading(preview, heading, /\d+(,\d{3})+(?= a year)/g);
  }
  for (const [name, heading] of Object.entries(wheels)) {
    await show(preview, released, name, 'Wheel');
    await expectHeading(preview, heading, /\d+(?=-day)/g);
    await expectHolidays(preview, released, `${name}Holidays`);
  }
}

/** The scenarios were saved from the last set of inputs. */
async function expectScenarios(preview, released) {
  const { inputs, scenarios } = released.headings;
  await show(preview, released, Object.keys(inputs).at(-1), 'Scenarios');
  for (const [name, heading] of Object.entries(scenarios)) {
    await preview.press('Apply', preview.pane.getByRole('group', { name, exact: true }));
    // The inputs in the sheet match no saved scenario, so the pane may ask first.
    const question = preview.pane.getByRole('alertdialog');
    if (await question.isVisible()) await preview.press(/^(Replace|Apply)/, question);
    await expectHeading(preview, heading);
  }
}

const RELEASES = readRecords('workbook');

/** The other settings say where each table ends. Release 1.0.0 kept no record of its outputs. */
function outputsOf({ settings = {} }) {
  return Object.entries(settings).flatMap(([name, record]) => (record.kind ? { name, ...record } : []));
}

/** Writing over every output takes long, so it is done for the first release with each format of their record. */
const WITH_OUTPUTS = RELEASES.filter(({ record }, at) => {
  const earlier = RELEASES.slice(0, at).flatMap((release) => outputsOf(release.record));
  return outputsOf(record).some(({ version }) => !earlier.some((output) => output.version === version));
});

describeWithBrowser('a workbook of an earlier release', () => {
  const { open } = usePreview();

  async function openWorkbook(released) {
    const preview = await open({ query: 'pane=hidden' });
    await writeWorkbook(preview, released);
    const names = await preview.names();
    expect(Object.keys(names)).toEqual(Object.keys(released.names));
    await preview.showPane(true);
    await expectHeading(preview, Object.values(released.headings.inputs).at(-1));
    return { preview, names };
  }

  test.each(RELEASES)(
    '$version opens unchanged, and the pane shows all that it holds',
    async ({ record: released }) => {
      const { preview, names } = await openWorkbook(released);
      await expectInputs(preview, released);
      await expectTables(preview, released);

      await preview.settled();
      const opened = await readWorkbook(preview);
      expect(cellsOf(opened)).toEqual(cellsOf(released, near));
      expect([await preview.names(), opened.tables, opened.settings]).toEqual([
        names,
        released.tables,
        released.settings ?? {},
      ]);

      await expectScenarios(preview, released);
    },
  );

  test.each(WITH_OUTPUTS)(
    'the outputs of $version are still told from the user’s cells',
    async ({ record: released }) => {
      const { preview } = await openWorkbook(released);
      const question = preview.pane.getByRole('alertdialog');
      const outputs = outputsOf(released);
      const writeOver = async (output, subject, view) => {
        await show(preview, released, subject, view);
        await preview.choose('Write to', 'Selected cell');
        await preview.select(`${sheetOf(released, output)}!A1`);
        await preview.press(/^Write /);
      };
      const expectReplaced = async ({ name, kind }) =>
        expect({
          kind,
          isAsked: await question.isVisible(),
          isKept: name in (await preview.names()),
        }).toEqual({ kind, isAsked: false, isKept: false });

      // Writing the same kind again replaces an output without a question.
      for (const output of outputs) {
        if (output.kind in VIEW_FOR) {
          await writeOver(output.name, output.subject, VIEW_FOR[output.kind]);
          // A view may open on another result than the one that was written, and then says that it would go.
          if (await question.isVisible()) {
            expect(await question.innerText()).toMatch(
              /^(?!.*You would lose).*The earlier "(What-if|Tornado|Break-even)"/s,
            );
            await preview.answer('Replace them');
          }
          await expectReplaced(output);
        } else if (output.kind === 'Item plans') {
          await show(preview, released, output.subject, 'Lots');
          await preview.press('Write plans');
          await expectReplaced(output);
        } else {
          // Of any other, a plan that would cover it names its kind, and no cell of it as the user's.
          await writeOver(output.name, 'LotInputs', 'Plan');
          const asked = await question.innerText();
          expect(asked).toContain(`"${output.kind}"`);
          expect(asked).not.toMatch(/You would lose/);
          await preview.answer('Cancel');
        }
      }
      expect(outputs.length).toBeGreaterThan(Object.keys(VIEW_FOR).length);
    },
  );
});
