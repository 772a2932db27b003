import { CellValueType } from '@univerjs/core';
import { FormulaDataModel } from '@univerjs/engine-formula';

/** What Excel stores for a value that an add-in writes. As when typing, text may turn into something else. */
export function toCell(value) {
  const cell = (v, t) => ({ v, t, f: null, si: null, p: null });
  if (value === null) return {};
  if (value === '') return cell(null, null);
  if (typeof value === 'boolean') return cell(Number(value), CellValueType.BOOLEAN);
  if (typeof value === 'number') return cell(value, CellValueType.NUMBER);
  if (value.startsWith("'")) return cell(value.slice(1), CellValueType.FORCE_STRING);
  const number = /^[+-]?[\d.]+(%?)$/.exec(value);
  if (number) return cell(parseFloat(value) / (number[1] ? 100 : 1), CellValueType.NUMBER);
  if (/^[=+-]./.test(value)) return { ...cell(null, null), f: value.startsWith('=') ? value : `=${value}` };
  return cell(value, CellValueType.STRING);
}

/** Univer keeps what a formula spills apart from the cells. */
export function valuesOf(range, injector) {
  const spilled = injector.get(FormulaDataModel).getArrayFormulaCellData()[range.getUnitId()]?.[
    range.getSheetId()
  ];
  return range.getCellDataGrid().map((line, row) =>
    line.map((stored, column) => {
      const cell =
        (stored?.v ?? null) === null ? spilled?.[range.getRow() + row]?.[range.getColumn() + column] : stored;
      return cell?.t === CellValueType.BOOLEAN ? Boolean(cell.v) : (cell?.v ?? '');
    }),
  );
}
