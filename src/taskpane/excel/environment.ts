/** What the pane takes from Excel apart from cells: separators, the theme, and word of changes. */
import { setSeparators } from '../logic/format';

export function adoptSeparators(): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const application = context.application.load('decimalSeparator,thousandsSeparator');
    await context.sync();
    setSeparators(application.decimalSeparator, application.thousandsSeparator);
  });
}

/** Whether Office's own background is dark. Undefined where Office does not say. */
export function isOfficeDark(): boolean | undefined {
  const colour = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  if (!colour) return undefined;
  const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return Math.max(...channels) < 128;
}

/** Calls back when any cell may have changed. No event tells of a change to a name. */
export function watchWorkbook(onChange: () => void): Promise<void> {
  const handler = (): Promise<void> => Promise.resolve(onChange());
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(handler);
    worksheets.onCalculated.add(handler);
    worksheets.onFormatChanged.add(handler);
    worksheets.onDeleted.add(handler);
    await context.sync();
  });
}

/** Resolves to whether the page runs inside Excel. */
export async function whenReady(): Promise<boolean> {
  return typeof Office !== 'undefined' && (await Office.onReady()).host === Office.HostType.Excel;
}
