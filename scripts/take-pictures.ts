/** Takes a screenshot of every view and every written sheet. The guide's go to docs/images, and all to .preview/pictures. */
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { launchBrowser, Preview } from '../test/e2e/preview';
import { tour } from '../test/e2e/tour';
import { startPreview } from '../test/host/server';

const IN_THE_GUIDE = [
  'inputs',
  'plan',
  'grid',
  'tornado',
  'scenarios',
  'setup',
  'runs',
  'items',
  'line',
  'plant-comparison',
  'customers',
  'stock',
  'risk',
  'model',
];
/** The example plant starts today, so a fixed day gives the same pictures each time. */
const MONDAY_MORNING = new Date(2027, 2, 1, 7, 30);
const DRAWING_MS = 1200;
/** The preview draws the marks of a live run list late. */
const MARKING_MS = 8000;

const at = (file: string): string => path.join(__dirname, '..', file);

async function takePictures(): Promise<void> {
  const [browser, { server, url }] = await Promise.all([launchBrowser(), startPreview()]);
  try {
    const preview = new Preview(await browser.newPage(), url);
    await preview.page.clock.setSystemTime(MONDAY_MORNING);
    await preview.load({ query: process.argv[2], viewport: { width: 1860, height: 900 } });
    await tour(preview, async (name: string) => {
      await preview.page.mouse.move(0, 0);
      await preview.page.waitForTimeout(name === 'runs' ? MARKING_MS : DRAWING_MS);
      await preview.page.screenshot({ path: at(`.preview/pictures/${name}.png`) });
      if (IN_THE_GUIDE.includes(name) && !process.argv[2])
        copyFileSync(at(`.preview/pictures/${name}.png`), at(`docs/images/${name}.png`));
    });
    if (preview.faults.length > 0) throw new Error(preview.faults.join('\n'));
  } finally {
    await browser.close();
    server.close();
  }
}

void takePictures();
