/** From a plain choice, such as a third shift on a line, to the changes that bring it about in this table. */
import { setsValue } from '../../../../core/inputs/call/aimed-changes';
import { INPUT, type Input } from '../../../../core/inputs/catalogue/catalogue';
import { readQuantity } from '../../../../core/inputs/cells/quantity';
import { isSameUom } from '../../../../core/inputs/cells/uom';
import { type OwnUnit, ownUnitOf } from '../../../../core/inputs/form/own-units';
import { setSameThing } from '../../../../core/inputs/item/rivals';
import { splitName } from '../../../../core/inputs/ranges/change-name';
import { invalid, orThrow, refuse, attempt, type Problem } from '../../../../core/problem';
import { plural } from '../../../../core/words';
import { decimalMark, readTyped } from '../../../base/format';
import { typedChange } from '../../../table/shared-inputs';
import { aimedAt, CHANGEOVERS, factorNames, type Lever, type Scope, targetOf } from '../levers';
import type { Plant } from '../plant';
import { type ChangeRow, factorWords, forTarget, isSameName, meaningOf, rowWords } from './change-rows';
import { shiftRows } from './line-time';

export const CHOICES = {
  demand: 'Demand up or down',
  changeovers: 'Quicker changeovers',
  defects: 'Fewer defects',
  shifts: 'More or fewer shifts',
  move: 'Move items to a line',
  factor: 'Another input, up or down',
  value: 'Another input, to a new value',
};

/** A choice as it is being made. Numbers are as typed. */
export interface Choice {
  readonly kind: keyof typeof CHOICES;
  readonly scope: Scope;
  readonly input: Input;
  readonly isUp: boolean;
  /** A percentage, a number of shifts, a line, or a new value. */
  readonly amount: string;
  /** Blank for shifts as long as today's. */
  readonly shiftHours: string;
}

const USUAL_AMOUNTS = {
  demand: '20',
  changeovers: '50',
  defects: '50',
  shifts: '3',
  move: '',
  factor: '10',
  value: '',
};

export function usualChoice(kind: Choice['kind'], scope?: Scope): Choice {
  const isUp = kind !== 'changeovers' && kind !== 'defects';
  const input = kind === 'value' ? INPUT.maxLot : INPUT.demand;
  return { kind, scope, input, isUp, amount: USUAL_AMOUNTS[kind], shiftHours: '' };
}

export interface Chosen {
  /** A name for a scenario that has only this choice. */
  readonly words: string;
  readonly rows: readonly ChangeRow[];
}

function scaled(plant: Plant, lever: Lever, { scope, isUp, amount }: Choice): Chosen {
  const share = orThrow(readTyped(amount, 'The percentage', true));
  if (!(share > 0) || (!isUp && share > 1)) refuse(`Enter a percentage above 0${isUp ? '' : ', up to 100'}.`);
  const value = Number((isUp ? 1 + share : 1 - share).toPrecision(12));
  return {
    words: forTarget(`${lever.label} ${factorWords(value)}`, scope?.name),
    rows: orThrow(factorNames(plant, lever, scope)).map((name) => ({ name, value })),
  };
}

function shifts(plant: Plant, { scope, amount, shiftHours }: Choice): Chosen {
  const count = orThrow(readTyped(amount, INPUT.shiftsPerDay.label, false));
  const length = shiftHours.trim()
    ? orThrow(readTyped(shiftHours, INPUT.hoursPerShift.label, false))
    : undefined;
  if (!(count > 0) || (length !== undefined && !(length > 0))) refuse('Enter shifts and hours above 0.');
  const names = scope ? [scope.name] : plant.namesOf('line');
  const lines = names.length > 0 ? names.map((name) => plant.targets.wordsFor('line', name)) : [undefined];
  const byLine = lines.map((line) => orThrow(shiftRows(plant, line, count, length)));
  const forAll = byLine[0].map(({ name, value }) => ({ name: splitName(name).subject, value }));
  const valuesOf = (rows: readonly ChangeRow[]): string => rows.map(({ value }) => value).join();
  // A change for all also reaches a line that a later export adds, and outlasts one that it drops.
  const isOneForAll = !scope && byLine.every((rows) => valuesOf(rows) === valuesOf(forAll));
  return {
    words: `${plural(count, 'shift')} on ${scope?.name ?? 'all lines'}`,
    rows: isOneForAll ? forAll.flatMap((row) => reachingAll(plant, row)) : byLine.flat(),
  };
}

/** A value that Setup holds for one line would win over a change for all, so that line gets the change by name. */
function reachingAll(plant: Plant, row: ChangeRow): ChangeRow[] {
  const { input } = meaningOf(row);
  const stored = plant.cases.aimed.flatMap((change) =>
    input && change.only && setsValue(change) && setSameThing(change.field.input, input)
      ? [
          {
            ...row,
            name: aimedAt(row.name, plant.targets.wordsFor(change.only.of, String(change.only.name))),
          },
        ]
      : [],
  );
  return [row, ...stored];
}

function move(plant: Plant, { scope, amount: line }: Choice): Chosen {
  if (!line) refuse('Choose the line to move them to.');
  const target = targetOf(plant, scope);
  if (plant.namesOf('line', plant.rowsOf(target)).every((name) => isSameName(name, line))) {
    refuse(`${scope?.name ?? 'Everything'} is on ${line} already. Choose another line, or other items.`);
  }
  const row = { name: aimedAt(INPUT.line.label, target), value: line };
  return { words: rowWords(row), rows: [row] };
}

/** The unit in which a new value is typed: that of the table's own column, if it has one. */
export function unitOfValue(plant: Plant, { input, scope }: Choice): OwnUnit {
  const cases = plant.cases.purpose.has(input) ? plant.cases : plant.forRuns;
  return ownUnitOf(cases.valuesAt(plant.rowsOf(targetOf(plant, scope)).at(0) ?? 0, 0), input);
}

/** Demand's unit is that of the whole plan, so another would change what every cost and limit is for. */
function checkSameUom(amount: string, { unit, words }: OwnUnit): void {
  const { uom } = orThrow(readQuantity(amount, INPUT.demand.label, decimalMark)).unit;
  if (uom && !isSameUom(uom, unit.uom)) {
    refuse(`The table counts ${INPUT.demand.label} in ${words}. Enter it in those.`);
  }
}

function newValue(plant: Plant, choice: Choice): Chosen {
  const { input, scope, amount } = choice;
  const own = unitOfValue(plant, choice);
  if (!amount.trim()) refuse(`Enter the new ${input.label}.`);
  if (input === INPUT.demand) checkSameUom(amount, own);
  // The box of a table takes any share in percent, but a column in ppm is given in ppm here.
  const { name, value } = own.unit.parts
    ? { name: own.name, value: orThrow(readTyped(amount, input.label, false)) }
    : orThrow(typedChange(input, amount, own.name));
  const row = { name: aimedAt(name, targetOf(plant, scope)), value };
  return { words: rowWords(row), rows: scope ? [row] : reachingAll(plant, row) };
}

const MAKERS: Readonly<Record<Choice['kind'], (plant: Plant, choice: Choice) => Chosen>> = {
  demand: (plant, choice) => scaled(plant, INPUT.demand, choice),
  changeovers: (plant, choice) => scaled(plant, CHANGEOVERS, choice),
  defects: (plant, choice) => scaled(plant, INPUT.defectRate, choice),
  factor: (plant, choice) => scaled(plant, choice.input, choice),
  shifts,
  move,
  value: newValue,
};

export function chosen(plant: Plant, choice: Choice): Chosen | Problem {
  const { scope } = choice;
  if (scope && plant.rowsOf(targetOf(plant, scope)).length === 0) {
    return invalid(`The table no longer has the ${scope.kind} ${scope.name}. Choose another.`);
  }
  return attempt(() => MAKERS[choice.kind](plant, choice));
}
