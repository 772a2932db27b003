/** Registers the built functions in the grid, with arguments and results as Excel passes them. */
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import { shapeArguments } from '../support/arguments';

function fromGrid(value, runtime) {
  if (!value || value.isNull()) return null;
  if (value.isArray()) {
    const rows = value.getArrayValue();
    return Array.from({ length: value.getRowCount() }, (_, row) =>
      Array.from({ length: value.getColumnCount() }, (__, column) => fromGrid(rows[row]?.[column], runtime)),
    );
  }
  return value.isError() ? new runtime.Error(value.getValue()) : value.getValue();
}

function toGrid(cell) {
  if (typeof cell === 'object') return ErrorValueObject.create(cell.code ?? '#VALUE!');
  return typeof cell === 'number' ? NumberValueObject.create(cell) : StringValueObject.create(cell);
}

class AddInFunction extends BaseFunction {
  constructor(
    private readonly entry,
    private readonly runtime,
    private readonly messages,
  ) {
    super(`LOT.${entry.id}`);
  }

  isAsync() {
    return true;
  }

  calculate(...values) {
    return new AsyncObject(this.call(values, this.subUnitId, this.row, this.column));
  }

  private async call(values, sheetId, top, left) {
    const { entry, runtime } = this;
    const implementation = runtime._association.mappings[entry.id];
    let cells;
    try {
      cells = await implementation(
        ...shapeArguments(
          entry,
          values.map((value) => fromGrid(value, runtime)),
        ),
        {},
      );
    } catch (error) {
      cells = [[error]];
    }
    cells.forEach((line, row) =>
      line.forEach(
        (cell, column) =>
          cell.message && this.messages.set(`${sheetId} ${top + row} ${left + column}`, cell.message),
      ),
    );
    const calculateValueList = Array.from(cells, (line) => Array.from(line, toGrid));
    if (cells.length === 1 && cells[0].length === 1) return calculateValueList[0][0];
    return ArrayValueObject.create({
      calculateValueList,
      rowCount: cells.length,
      columnCount: cells[0].length,
      unitId: '',
      sheetId: '',
      row: -1,
      column: -1,
    });
  }
}

/** Returns a look-up for the message of the error in a cell. */
export function registerFunctions({ api, injector }, metadata, runtime) {
  const messages = new Map();
  for (const entry of metadata.functions) {
    // This gives the function its tip in the formula bar. The executor below then takes its place.
    api.getFormula().registerFunction(`LOT.${entry.id}`, () => 0, entry.description);
    injector.get(IFunctionService).registerExecutors(new AddInFunction(entry, runtime, messages));
  }
  return (range) =>
    (String(range.getValue()).startsWith('#') &&
      messages.get(`${range.getSheetId()} ${range.getRow()} ${range.getColumn()}`)) ||
    '';
}
