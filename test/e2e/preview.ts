/** Drives the preview in a browser, as a planner would. */
import { chromium } from 'playwright-core';
import { startPreview } from '../host/server';
import { BROWSER } from '../support/tools';
import { Workbook } from './workbook';

const PATIENCE_MS = Number(process.env.LOTWISE_PATIENCE ?? 45_000);
const PLANT_TABS = ['Setup', 'Runs', 'Lots', 'Stock', 'Wheel', 'Customers'];
const PLANT_WHAT_IFS = ['Compare', 'Plant grid', 'Plant tornado'];
const WHAT_IF_TOOLS = ['Grid', 'Tornado', 'Break-even', 'Scenarios', 'Risk', 'Model'];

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

export class Preview extends Workbook {
  /** Errors in the page, and requests that tried to leave this computer. */
  readonly faults = [];

  constructor(
    page,
    private readonly url,
  ) {
    super(page);
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => this.faults.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
  }

  /** Options other than those of `load` are Playwright's, for a new page. */
  static async open(browser, url, { query, grid, viewport, ...options } = {}) {
    const preview = new Preview(await browser.newPage(options), url);
    await preview.load({ query, grid, viewport });
    return preview;
  }

  /** Starts with an empty workbook. It is saved only if the query has `saving=on`. */
  async load({ query = '', grid = true, viewport = { width: 1500, height: 900 } }) {
    const { page, url } = this;
    this.reload = () => this.load({ query, grid, viewport });
    await page.setViewportSize(viewport);
    await page.unrouteAll();
    await page.route(
      (address) => address.origin !== new URL(url).origin,
      (route) => {
        this.faults.push(`A request for ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(
      `${url}?${query}${query.includes('saving=') ? '' : '&saving=off'}${grid ? '' : '&grid=off'}`,
    );
    await this.started();
    if (!query.includes('pane=hidden')) await this.button('Start from the example').waitFor();
  }

  /** Resolves when the page has its workbook, and the add-in's functions. */
  async started() {
    await this.page.waitForFunction(() => window.host?.messageIn);
    this.pane = this.page.frames()[1];
  }

  /** Reloads the page, as closing the workbook and opening it again. */
  async reopen() {
    await this.page.reload();
    await this.started();
    await this.settled();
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

  /** Opens a view by its name, through its side, and through What-if if it is one of the tools there. */
  async tab(name) {
    const tab = (text) => this.pane.getByRole('tab', { name: text, exact: true });
    const side = tab([...PLANT_TABS, ...PLANT_WHAT_IFS].includes(name) ? 'Plant' : 'One item');
    if (name !== 'Help' && (await side.getAttribute('aria-selected')) !== 'true') await side.click();
    if ([...WHAT_IF_TOOLS, ...PLANT_WHAT_IFS].includes(name)) await tab('What-if').click();
    await tab(name).click();
    if (name === 'What-if') await tab('Grid').click();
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
    return this.pane.locator('[role=progressbar]:visible').first().waitFor({ state: 'detached', timeout });
  }

  async press(name, within) {
    await this.button(name, within).click();
    await this.idle();
  }

  async answer(name) {
    await this.press(name, this.pane.getByRole('alertdialog'));
  }

  /** Opens the groups of the inputs' form, if a field is not in view. */
  async reveal(label, within) {
    const form = this.pane.getByRole('main', { name: 'Inputs' });
    const isHidden = async () => (await this.field(label, within).count()) === 0;
    if (!(await isHidden()) || !(await form.isVisible())) return;
    await this.settled();
    const closed = form.getByRole('button', { expanded: false });
    while ((await isHidden()) && (await closed.count()) > 0) await closed.first().click();
  }

  async type(label, text, within) {
    await this.reveal(label, within);
    await this.field(label, within).fill(text);
    await this.field(label, within).press('Enter');
  }

  /** An option is known by its words, or by the word that they explain, as in "pert: closer to…". */
  async choose(label, option, within) {
    await this.reveal(label, within);
    const field = this.field(label, within);
    const explained = field.locator('option', { hasText: `${option}: ` });
    await field.selectOption((await explained.count()) > 0 ? { value: option } : { label: option });
  }

  /** Answers one of the form's questions. */
  async pick(answer) {
    await this.pane.getByRole('radio', { name: answer, exact: true }).click();
  }

  async startExample() {
    await this.press('Start from the example');
    await this.sees('Make 3,049 units every 11.4 months and send them in 6 shipments.');
  }
}

/**
 * Gives each test of a file a fresh workbook, through the returned object's `open`. Any fault fails the test.
 * The grid is drawn only with `grid: true`. Tests share a page, which keeps its compiled scripts from one load to the
 * next, unless they save the workbook or give one of Playwright's options, such as `colorScheme`.
 */
export function usePreview(serverOptions = () => undefined) {
  let browser, host, shared;
  const opened = new Set();
  beforeAll(async () => {
    host = await startPreview(serverOptions());
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const previews = [...opened];
    opened.clear();
    for (const { page } of previews) if (page !== shared?.page) await page.close();
    expect(previews.flatMap(({ faults }) => faults.splice(0))).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    host?.server.close();
  });

  async function open({ query, grid = false, viewport, ...options } = {}) {
    const isOwn = Object.keys(options).length > 0 || query?.includes('saving=on');
    const preview = (!isOwn && shared) || new Preview(await browser.newPage(options), host.url);
    if (!isOwn) shared = preview;
    opened.add(preview);
    await preview.load({ query, grid, viewport });
    return preview;
  }
  return { open };
}
