/** When formulas are calculated, and what their references stand for. All use of Univer's private fields is here. */
import { ICommandService, ObjectMatrix } from '@univerjs/core';
import {
  FormulaCalculationTriggerService,
  FormulaDataModel,
  FormulaDependencyTreeVirtual,
  IFormulaCurrentConfigService,
  Lexer,
  SetFormulaCalculationResultMutation,
} from '@univerjs/engine-formula';
import { absolute, areaAt } from '../../src/taskpane/base/area';
import { fromUniver, parseArea } from './areas';
import { areaInTable, replaceReferences } from './references';

/**
 * Univer puts the formula of a conditional format at row and column -1, but its copies for the other cells at their
 * offsets from there, which is on A1 and the cells near it. A cell that reads one of those, and that the format reads
 * in turn, then looks circular and gives 0. So the copies are kept off the sheet too.
 */
for (const side of ['row', 'column']) {
  const { prototype } = FormulaDependencyTreeVirtual;
  const onSheet = Object.getOwnPropertyDescriptor(prototype, side).get;
  Object.defineProperty(prototype, side, {
    get() {
      return this.refTree?.[side] === -1 ? -1 : onSheet.call(this);
    },
  });
}

export class Calculation {
  private isManual = false;
  /** For each structured or spill reference in use: what it stood for, and how to look again. */
  private readonly resolved = new Map();

  constructor(private readonly host) {
    const { injector } = host;
    this.trigger = injector.get(FormulaCalculationTriggerService);
    this.model = injector.get(FormulaDataModel);
    this.lexer = injector.get(Lexer);
    const parse = this.lexer.treeBuilder.bind(this.lexer);
    this.lexer.treeBuilder = (formula, suffix, unit, column = 0, row = 0) => {
      const sheetId = injector.get(IFormulaCurrentConfigService).getExecuteSubUnitId();
      const resolve = () => this.withPlainReferences(formula, sheetId, areaAt(row, column));
      const plain = resolve();
      if (plain !== formula || formula.includes('['))
        this.resolved.set(`${sheetId} ${row} ${column} ${formula}`, { plain, resolve });
      return parse(plain, suffix, unit, column, row);
    };
    injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationResultMutation.id) this.dropStaleResults(params.unitData);
    });
  }

  /** Univer would store and spill the result of a formula that was cleared or typed over during its calculation. */
  private dropStaleResults(results) {
    const { book } = this.host;
    for (const [sheetId, rows] of Object.entries(results[book.getId()] ?? {})) {
      const sheet = book.getSheetBySheetId(sheetId)?.getSheet();
      const hasFormula = (row, column) => {
        const cell = sheet?.getCellRaw(row, column);
        return Boolean(cell?.f || cell?.si);
      };
      const cells = new ObjectMatrix(rows ?? {});
      cells.forValue((row, column) => {
        if (!hasFormula(row, column)) cells.realDeleteValue(row, column);
      });
      for (const spill of this.spillsOn(sheetId)) {
        if (!hasFormula(spill.row, spill.column)) this.dropSpill(sheetId, spill);
      }
    }
  }

  private dropSpill(sheetId, { row, column, rows, columns }) {
    const spilled = new ObjectMatrix(this.spilledCellsOn(sheetId));
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < columns; across++) spilled.realDeleteValue(row + down, column + across);
    }
    this.model.deleteArrayFormulaRange(this.host.book.getId(), sheetId, row, column);
  }

  get mode() {
    return this.isManual ? 'Manual' : 'Automatic';
  }

  set mode(mode) {
    this.isManual = this.trigger._suppressed = mode === 'Manual';
    if (!this.isManual) this.calculate();
  }

  get isBusy() {
    const { _executionInProgress, _hasPendingCalculation, _waitingCommandQueue } = this.trigger;
    return _executionInProgress || _hasPendingCalculation || _waitingCommandQueue.length > 0;
  }

  /** For moving cells: Univer puts the results of a calculation that is under way where the cells were before. */
  async whenIdle(work) {
    while (this.isBusy) await new Promise((resolve) => setTimeout(resolve, 10));
    return work();
  }

  /** Calculates every formula afresh, or those in some of Univer's ranges. */
  calculate(dirtyRanges) {
    if (!dirtyRanges) {
      this.resolved.clear();
      this.lexer._cacheService.clearCompiled();
    }
    this.trigger._suppressed = false;
    this.host.api.syncExecuteCommand(
      'formula.mutation.set-trigger-formula-calculation-start',
      dirtyRanges ? { dirtyRanges } : { forceCalculation: true },
      { onlyLocal: true },
    );
    this.trigger._suppressed = this.isManual;
  }

  /** Even under manual calculation, a formula is calculated when it is entered. */
  onEntered({ unitId, subUnitId: sheetId, cellValue }) {
    if (!this.isManual) return;
    const entered = Object.entries(cellValue).flatMap(([row, line]) =>
      Object.keys(line)
        .filter((column) => line[column]?.f)
        .map((column) => ({ startRow: +row, endRow: +row, startColumn: +column, endColumn: +column })),
    );
    if (entered.length > 0) this.calculate(entered.map((range) => ({ unitId, sheetId, range })));
  }

  /** Calculates again if a table or a spill that a formula refers to has changed its size. */
  followReferences() {
    if (this.isManual) return;
    if ([...this.resolved.values()].some(({ plain, resolve }) => resolve() !== plain)) this.calculate();
  }

  /** Univer keeps a name's meaning inside each formula that it has parsed, even after the name is gone. */
  onNameChanged(name) {
    this.lexer._cacheService.clearCompiled();
    const isUsed = JSON.stringify(this.model.getFormulaData()).toLowerCase().includes(name.toLowerCase());
    if (isUsed && !this.isManual) this.calculate();
  }

  /** The areas that formulas spill over, with the formula's cell at the top left of each. */
  spillsOn(sheetId) {
    const ranges = this.model.getArrayFormulaRange()[this.host.book.getId()]?.[sheetId] ?? {};
    return Object.values(ranges).flatMap((line) => Object.values(line).filter(Boolean).map(fromUniver));
  }

  /** When cells move, Univer leaves what a formula spilled, even one cell, where it was. */
  spillAgain(sheetId) {
    if (this.isManual || !this.spilledCellsOn(sheetId)) return;
    for (const spills of [this.model.getArrayFormulaRange(), this.model.getArrayFormulaCellData()]) {
      delete spills[this.host.book.getId()]?.[sheetId];
    }
    this.calculate();
  }

  /** Univer keeps what a formula spills apart from the cells. */
  spilledCellsOn(sheetId) {
    return this.model.getArrayFormulaCellData()[this.host.book.getId()]?.[sheetId];
  }

  /** The formula in a cell, with each structured or spill reference as an address, even behind a name. */
  withPlainReferences(formula, sheetId, cell) {
    const { book, workbook } = this.host;
    return replaceReferences(formula, ({ sheet, anchor, word, brackets }) => {
      if (anchor) {
        const name = sheet?.slice(0, -1).replace(/^'|'$/g, '').replaceAll("''", "'");
        return this.spillFrom(name ? book.getSheetByName(name) : book.getSheetBySheetId(sheetId), anchor);
      }
      const table = word ? workbook.Tables.GetItemOrNullObject(word) : workbook.Tables.at(sheetId, cell);
      if (table) {
        const area = areaInTable(table, brackets, cell.row);
        return typeof area === 'string' ? area : absolute(area, table.Worksheet.Name);
      }
      if (brackets) return '#REF!';
      const local = workbook.addressOnSheet(sheetId, word);
      if (local) return local;
      const named = workbook.Names.GetItemOrNullObject(word)?.Formula.slice(1);
      const plain = named && this.withPlainReferences(named, sheetId, cell);
      return plain === named ? undefined : plain;
    });
  }

  private spillFrom(sheet, anchor) {
    const cell = parseArea(anchor);
    if (!sheet?.getSheet().getCellRaw(cell.row, cell.column)?.f) return '#REF!';
    const spill = this.spillsOn(sheet.getSheetId()).find(
      ({ row, column }) => row === cell.row && column === cell.column,
    );
    return absolute(spill ?? cell, sheet.getSheetName());
  }
}
