/**
 * Has the pane of a release write a workbook with every stored format, and records it for a browser test to open.
 * Usage: record-workbook.ts FOLDER [FILE], where the folder is a checkout of that release with its preview built.
 * With a file, the record goes there and not among the fixtures. The steps in workbook/ press the buttons of today's pane.
 */
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { nextRecord } from '../test/release/records';
import { readWorkbook } from '../test/release/workbook';
import { planOwnBlock, planTheExample, saveScenarios } from './workbook/one-item';
import { Planner } from './workbook/planner';
import { planPlainRange, setUpTable, writeTable } from './workbook/plant';

const STEPS = [planTheExample, planOwnBlock, saveScenarios, setUpTable, writeTable, planPlainRange];

const [folder, otherFile] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder that holds a built release.');
const fromRelease = createRequire(path.resolve(folder, 'package.json'));
const { eventually, launchBrowser, Preview } = fromRelease('./test/e2e/preview.ts');
const { setUpPlant } = fromRelease('./test/e2e/plant.ts');
const { startPreview } = fromRelease('./test/host/server.ts');

async function record() {
  const file = otherFile ?? nextRecord('workbook', folder).file;
  const [browser, { server, url }] = await Promise.all([launchBrowser(), startPreview()]);
  try {
    const preview = await Preview.open(browser, url, { grid: false });
    const planner = new Planner(preview, { eventually, setUpPlant });
    for (const step of STEPS) {
      await step(planner).catch(async (error) => {
        throw new Error(`The pane shows:\n${await preview.pane.locator('body').innerText()}`, {
          cause: error,
        });
      });
    }
    await preview.settled();
    const workbook = JSON.stringify({ headings: planner.headings, ...(await readWorkbook(preview)) });
    writeFileSync(file, `${workbook.replaceAll(/\{"(at|name|version)"/g, '\n$&')}\n`);
    console.log(`Wrote ${path.relative('.', file)}.`);
  } finally {
    await browser.close();
    server.close();
  }
}

void record();
