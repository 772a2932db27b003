/** What went wrong, in words that say what to do next. */
export interface Failure {
  readonly message: string;
  /** Whether trying the same thing again could work. */
  readonly canRetry: boolean;
}

const EDITING = 'InvalidOperationInCellEditMode';

const ADVICE: Readonly<Record<string, string>> = {
  [EDITING]: 'Finish editing the cell first: press Enter or Esc in the sheet. Then try again.',
  AccessDenied: 'The sheet or the workbook is protected. Unprotect it on the Review tab, then try again.',
  ItemNotFound: 'The sheet, table or range is no longer there. Choose it again.',
  InvalidSelection: 'Select one block of cells in the sheet, then try again.',
};

function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function isEditingCell(error: unknown): boolean {
  return codeOf(error) === EDITING;
}

export function describeFailure(error: unknown): Failure {
  const code = codeOf(error);
  const { message } = error as Error;
  if (code === undefined) return { message, canRetry: false };
  return {
    message: ADVICE[code] ?? `Excel could not finish: ${message} Nothing was changed. Try again.`,
    canRetry: true,
  };
}

/** Runs `undo` if `write` fails. It waits for the user to leave a cell, since that is the likeliest cause. */
export async function orUndo<T>(
  write: () => Promise<T>,
  undo: (context: Excel.RequestContext) => Promise<void>,
  leftBehind: string,
): Promise<T> {
  try {
    return await write();
  } catch (error) {
    try {
      await Excel.run({ delayForCellEdit: true }, undo);
    } catch {
      throw new Error(`Excel stopped partway, and the change could not be taken back. ${leftBehind}`, {
        cause: error,
      });
    }
    throw error;
  }
}
