/** The changes that give a line more shifts, and that give moved items the working time of their new line. */
import { INPUT, type Input } from '../../../../core/inputs/catalogue/catalogue';
import { changed, setTo } from '../../../../core/inputs/item/change';
import { nominalRateOf } from '../../../../core/inputs/item/stand-ins';
import { valueOf, type Values, valuesOf } from '../../../../core/inputs/item/values';
import { invalid, Problem } from '../../../../core/problem';
import { OF_THE_LINE } from '../../../../core/reports/line/settings';
import { showGrouped } from '../../../base/format';
import { aimedAt } from '../levers';
import type { Plant } from '../plant';
import { type ChangeRow, isSameName, meaningOf, withRows } from './change-rows';

const USUAL_SHIFT_HOURS = 8;
/** Hours per day and Shifts per day together say all that Hours per shift does. */
const CARRIED = OF_THE_LINE.filter((input) => input !== INPUT.hoursPerShift);

function settingOf(values: Values, input: Input): number {
  const { hoursPerDay, shiftsPerDay } = values.context;
  const value =
    input === INPUT.hoursPerDay
      ? hoursPerDay
      : input === INPUT.shiftsPerDay
        ? shiftsPerDay
        : valueOf(values, input);
  return value instanceof Problem ? 0 : value;
}

/** A line's setting may stand in only one of its rows. It is 0 if none has it. */
function lineSetting(plant: Plant, line: string | undefined, input: Input): number {
  const row = plant.rowsOf(line).find((each) => settingOf(plant.valuesAt(each), input) > 0);
  return row === undefined ? 0 : settingOf(plant.valuesAt(row), input);
}

/** Without a length, each shift is as long as today's: 16 hours are two shifts of 8, and 14 are two of 7. */
export function shiftRows(
  plant: Plant,
  line: string | undefined,
  shifts: number,
  length?: number,
): ChangeRow[] | Problem {
  const [hours, today] = [INPUT.hoursPerDay, INPUT.shiftsPerDay].map((input) =>
    lineSetting(plant, line, input),
  );
  const where = line ?? 'The plant';
  if (!hours && !today) {
    return invalid(`${where} has no working hours to add to. Enter Hours per day in Setup.`);
  }
  const each = length ?? hours / (today || Math.max(1, Math.round(hours / USUAL_SHIFT_HOURS)));
  const total = Number((shifts * each).toPrecision(10));
  if (total > INPUT.hoursPerDay.max) {
    return invalid(
      `${where} would work ${showGrouped(total)} hours a day, with shifts of ${showGrouped(each)} hours. Enter fewer shifts, or shorter ones.`,
    );
  }
  return [
    ...(total ? [{ name: aimedAt(INPUT.hoursPerDay.label, line), value: total }] : []),
    ...(today ? [{ name: aimedAt(INPUT.shiftsPerDay.label, line), value: shifts }] : []),
  ];
}

/** Whether an item is made faster when its line has more hours and shifts in a day. */
export function rateFollowsHours(values: Values): boolean {
  const rateAt = (shifts: number): number | Problem =>
    nominalRateOf(
      valuesOf(
        changed(values.given, [
          setTo(INPUT.shiftsPerDay, shifts),
          setTo(INPUT.hoursPerDay, shifts * USUAL_SHIFT_HOURS),
        ]),
      ),
    );
  return rateAt(1) !== rateAt(2);
}

/** Whether a row is one that `withMovesSettled` adds for a move. */
export function followsMove(row: ChangeRow, move: ChangeRow): boolean {
  const [own, moved] = [meaningOf(row), meaningOf(move)];
  const isCarried = CARRIED.some((input) => input === own.input) && !own.isFactor;
  return moved.input === INPUT.line && isCarried && isSameName(own.target, moved.target);
}

/**
 * The rows of a line must agree on its working time, and each @ looks at the table before any change. So moved items
 * need changes of their own, which give them what their new line has in this scenario.
 */
export function withMovesSettled(plant: Plant, rows: readonly ChangeRow[]): ChangeRow[] {
  const setFor = (input: Input, target: string | undefined): ChangeRow | undefined =>
    rows.findLast((row) => {
      const meaning = meaningOf(row);
      return meaning.input === input && !meaning.isFactor && isSameName(meaning.target, target);
    });
  const carriedBy = (move: ChangeRow): ChangeRow[] => {
    const { input: changedInput, target } = meaningOf(move);
    if (changedInput !== INPUT.line) return [];
    const line = plant.targets.wordsFor('line', String(move.value));
    if (plant.rowsOf(line).length === 0) return [];
    return CARRIED.flatMap((input) => {
      const set = setFor(input, line) ?? setFor(input, undefined);
      const value = set?.value ?? lineSetting(plant, line, input);
      const isChanged = rows.some((row) => meaningOf(row).input === input);
      const differs = plant.rowsOf(target).some((row) => settingOf(plant.valuesAt(row), input) !== value);
      return differs || isChanged ? [{ name: aimedAt(input.label, target), value }] : [];
    });
  };
  const carried = rows.flatMap(carriedBy);
  // They go last, since of two changes for groups the later wins.
  return withRows(
    rows.filter((row) => !carried.some(({ name }) => isSameName(name, row.name))),
    carried,
  );
}
