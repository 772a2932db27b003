import { UniverSheetsConditionalFormattingPreset } from '@univerjs/preset-sheets-conditional-formatting';
import '@univerjs/preset-sheets-conditional-formatting/lib/index.css';
import formattingText from '@univerjs/preset-sheets-conditional-formatting/locales/en-US';
import { UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import '@univerjs/preset-sheets-core/lib/index.css';
import coreText from '@univerjs/preset-sheets-core/locales/en-US';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import '@univerjs/preset-sheets-data-validation/lib/index.css';
import validationText from '@univerjs/preset-sheets-data-validation/locales/en-US';
import { UniverSheetsDrawingPreset } from '@univerjs/preset-sheets-drawing';
import '@univerjs/preset-sheets-drawing/lib/index.css';
import drawingText from '@univerjs/preset-sheets-drawing/locales/en-US';
import { createUniver, LocaleType, mergeLocales } from '@univerjs/presets';

export const NEW_SHEET = {
  rowCount: 500,
  columnCount: 60,
  defaultColumnWidth: 72,
  defaultRowHeight: 21,
  defaultStyle: { fs: 10 },
};

/** An empty workbook in a Univer grid. */
export function createGrid(container) {
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreText, formattingText, validationText, drawingText) },
    presets: [
      UniverSheetsCorePreset({
        container,
        toolbar: false,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset(),
      UniverSheetsDrawingPreset(),
    ],
  });
  const book = univerAPI.createWorkbook({
    sheets: { first: { id: 'first', name: 'Sheet1', ...NEW_SHEET } },
    sheetOrder: ['first'],
  });
  return { api: univerAPI, book, injector: univer.__getInjector() };
}
