/** The date on which every schedule and run plan of the workbook starts. It is a Monday. */
export const START = '2027-03-01';

/** What a planner does in the pane of a release. It keeps the heading that the pane showed for each thing. */
export class Planner {
  readonly headings = { inputs: {}, scenarios: {}, tables: {}, wheels: {} };

  /** `steps` are the release's own, from test/e2e. */
  constructor(
    readonly preview,
    readonly steps,
  ) {}

  /** Puts cells on a new sheet, and selects some of them. */
  async paste(sheet, cells, selected = 'A2') {
    const { preview } = this;
    await preview.onHost(({ workbook }, _, name) => void workbook.Worksheets.Add(name), undefined, sheet);
    await preview.put(`${sheet}!A1`, cells);
    await preview.select(`${sheet}!${selected}`);
    await preview.settled();
  }

  /** Types into the boxes with these labels. */
  async enter(texts) {
    for (const [label, text] of Object.entries(texts)) await this.preview.type(label, text);
  }

  async write(view, button) {
    const { preview } = this;
    await preview.tab(view);
    await preview.settled();
    await preview.press(button);
    await preview.sees(/^Written to/);
    await preview.press('Close');
  }

  /** The pane's heading, once a line of it matches. */
  async heading(pattern) {
    await this.preview.settled();
    return this.steps.eventually(async () => {
      const lines = (await this.preview.pane.locator('header').first().innerText()).split(/\n+/);
      if (!lines.some((line) => pattern.test(line))) throw new Error(`The pane says: ${lines.join(' ')}`);
      return lines.join(' ');
    });
  }
}
