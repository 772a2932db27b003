/** Drives the preview in a browser, as a planner would. */
import { chromium } from 'playwright-core';
import { startPreview } from '../host/server';
import { BROWSER } from '../support/tools';

const PATIENCE_MS = 45_000;

export function launchBrowser() {
  return chromium.launch({
    executablePath: BROWSER,
    args: ['--disable-background-networking', '--disable-quic'],
  });
}

/** Repeats a check until it passes. */
export async function eventually(check, patience = PATIENCE_MS) {
  for (const end = Date.now() + patience; ; await new Promise((resume) => setTimeout(resume, 100))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** Matches the same cells, with numbers to seven digits. */
export function near(value) {
  if (Array.isArray(value)) return value.map(near);
  return typeof value === 'number' && value !== 0
    ? expect.closeTo(value, 6 - Math.floor(Math.log10(Math.abs(value))))
    : value;
}

export class Preview {
  /** Errors in the page, and requests that tried to leave this computer. */
  readonly faults = [];

  static async open(browser, url, { query = '', viewport = { width: 1500, height: 900 }, ...options } = {}) {
    const preview = new Preview();
    const page = await browser.newPage({ viewport, ...options });
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => preview.faults.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && preview.faults.push(message.text()));
    await page.route(
      (address) => address.origin !== new URL(url).origin,
      (route) => {
        preview.faults.push(`A request for ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(`${url}?${query}`);
    await page.waitForFunction(() => window.host?.messageIn);
    preview.page = page;
    preview.pane = page.frames()[1];
    await preview.button('Start from the example').waitFor();
    return preview;
  }

  button(name, within = this.pane) {
    return within.getByRole('button', { name, exact: true });
  }

  field(label, within = this.pane) {
    // A label may end in its symbol and a star.
    return within.getByLabel(new RegExp(`^${label}( \\S{1,2})?\\s*\\*?$`));
  }

  /** The message and the help that a screen reader gives with a field. */
  messageBeside(label) {
    const describe = (input) =>
      input
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id).textContent)
        .join(' ');
    return this.field(label).evaluate(describe);
  }

  tab(name) {
    return this.pane.getByRole('tab', { name, exact: true }).click();
  }

  async sees(text) {
    try {
      await this.pane.getByText(text).first().waitFor();
    } catch {
      const said = await this.pane.locator('header, footer').allInnerTexts();
      throw new Error(`The pane does not show ${text}. It says: ${[...said, ...this.faults].join(' | ')}`);
    }
  }

  /** Resolves when the action that is running has ended, or has a question. */
  idle(timeout = PATIENCE_MS) {
    return this.pane.locator('[role=progressbar]').waitFor({ state: 'hidden', timeout });
  }

  async press(name, within) {
    await this.button(name, within).click();
    await this.idle();
  }

  async answer(name) {
    await this.press(name, this.pane.getByRole('alertdialog'));
  }

  async type(label, text, within) {
    await this.field(label, within).fill(text);
    await this.field(label, within).press('Enter');
  }

  choose(label, option, within) {
    return this.field(label, within).selectOption({ label: option });
  }

  async startExample() {
    await this.press('Start from the example');
    await this.sees('Make 3,049 units every 348 days and send them in 6 shipments.');
  }

  /** Runs a function in the page with the host, a range if an address such as "Inputs!B5" is given, and a value. */
  onHost(work, address, value) {
    return this.page.evaluate(
      ([source, [sheet, cells], extra]) => {
        const worksheet = sheet && window.host.workbook.Worksheets.GetItem(sheet);
        return (0, eval)(source)(
          window.host,
          cells ? worksheet.GetRange(cells) : worksheet?.GetUsedRange(),
          extra,
        );
      },
      [String(work), address?.split('!') ?? [], value],
    );
  }

  /** Of a range, or of all that a sheet holds. */
  values(address) {
    return this.onHost((_, range) => range.Values, address);
  }

  formulas(address) {
    return this.onHost((_, range) => range.Formulas, address);
  }

  /** Fills cells from the given one, as if they were typed. */
  put(address, cells) {
    return this.onHost(
      (_, { Worksheet, area }, lines) =>
        void (Worksheet.GetRangeByIndexes(area.row, area.column, lines.length, lines[0].length).Formulas =
          lines),
      address,
      cells,
    );
  }

  select(address) {
    return this.onHost((_, range) => {
      range.Worksheet.Activate();
      range.cells.activate();
    }, address);
  }

  sheets() {
    return this.onHost((host) => host.book.getSheets().map((sheet) => sheet.getSheetName()));
  }

  charts(sheet) {
    return this.onHost(
      (host, { Worksheet }) =>
        host.charts.filter(({ worksheet }) => worksheet.Id === Worksheet.Id).map((chart) => chart.data()),
      `${sheet}!A1`,
    );
  }

  /** The cells after the first cell of a sheet that holds the label. */
  async beside(sheet, label) {
    const row = (await this.values(sheet)).find((line) => line.includes(label));
    return row?.slice(row.indexOf(label) + 1);
  }

  /** The address of the value beside a label in column A. */
  async cellFor(sheet, label) {
    return `${sheet}!B${(await this.values(`${sheet}!A1:A200`)).flat().indexOf(label) + 1}`;
  }

  /** Opens a cell's editor by keyboard and types. Without `finish`, the cell stays in edit mode. */
  async typeInCell(address, text, finish = true) {
    await this.page.mouse.click(300, 650);
    await this.select(address);
    await this.page.keyboard.type(text, { delay: 5 });
    if (finish) await this.page.keyboard.press('Enter');
  }
}

/** Gives each test of a file a fresh workbook, through the returned object's `open`. Any fault fails the test. */
export function usePreview(serverOptions = () => undefined) {
  let browser, host, current;
  beforeAll(
    async () => ([browser, host] = await Promise.all([launchBrowser(), startPreview(serverOptions())])),
  );
  afterEach(async () => {
    await current?.page.close();
    expect(current?.faults ?? []).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    host.server.close();
  });
  return { open: async (options) => (current = await Preview.open(browser, host.url, options)) };
}
