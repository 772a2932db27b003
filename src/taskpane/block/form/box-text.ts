/** Reads what is typed into a box of the form, in the ways that a planner writes it: 1:30, Mon-Fri, 48 per pallet. */
import { type Input, INPUT } from '../../../core/inputs/catalogue/catalogue';
import type { Period } from '../../../core/inputs/catalogue/description';
import { daysInWeek } from '../../../core/inputs/cells/dates';
import { type Quantity, readQuantity } from '../../../core/inputs/cells/quantity';
import { NO_UNIT, type Unit, unitWith } from '../../../core/inputs/cells/units';
import { comesWhole, isCount } from '../../../core/inputs/cells/uom';
import { boxLabel, plainWay } from '../../../core/inputs/form/boxes';
import { invalid, Problem } from '../../../core/problem';
import { decimalMark } from '../../base/format';
import { fractionSlip } from '../../base/typed-shares';
import type { Amount } from './amounts';

const CLOCK = /^\s*(\d{1,3}):([0-5]\d)\s*$/;
const IN_AN_HOUR: Readonly<Partial<Record<Period, number>>> = { second: 3600, minute: 60, hour: 1 };

/** `current` is the unit that the box shows. */
export function readBoxText(box: Input, text: string, current: Unit): Quantity | Problem {
  const days = box === INPUT.workingWeek ? daysInWeek(text) : undefined;
  const typed = clockTime(box, text, current) ?? readQuantity(days ?? text, boxLabel(box), decimalMark);
  if (typed instanceof Problem) return typed;
  const { value, unit } = typed;
  const isOtherTime =
    unit.span && (unit.span !== (current.span ?? 'day') || unit.isWorkingTime !== current.isWorkingTime);
  if (box === INPUT.reviewDays && isOtherTime) {
    return invalid(
      `${box.label} counts calendar days. Enter a number of them, such as 7 for a week.`,
      box.key,
    );
  }
  // Rework has no cycle time of its own, so 20 minutes per unit is kept as 3 units per hour.
  const perHour = box === INPUT.reworkRate && unit.span && !unit.period && value > 0 && IN_AN_HOUR[unit.span];
  if (perHour) return { value: perHour / value, unit: unitWith({ period: 'hour' }) };
  // A bare time in the box of a rate, as in "40 seconds", can only be the time that one unit takes.
  const isBareTime = box === INPUT.productionRate && unit.span && !unit.period && !unit.basis;
  if (isBareTime) return { value, unit: { ...unit, basis: 'unit' } };
  // The size of a pack, as in "48 per pallet", is a number of units.
  const isPackSize = box.measure === 'units' && !isCount(unit.perUom) && comesWhole(unit.perUom);
  return isPackSize ? { value, unit: unitWith({ uom: unit.uom ?? 'units' }) } : typed;
}

/** 1:30 is hours and minutes. For the time that one unit takes, it is minutes and seconds unless the box is in hours. */
function clockTime(box: Input, text: string, current: Unit): Quantity | undefined {
  const [, whole, sixtieths] = CLOCK.exec(text) ?? [];
  if (!whole) return undefined;
  const value = Number(whole) + Number(sixtieths) / 60;
  if (box.measure === 'working time' && box.span === 'hour') return { value, unit: NO_UNIT };
  if (box.measure === 'duration' || box.asTime) return { value, unit: unitWith({ span: 'hour' }) };
  const span = current.span === 'hour' ? 'hour' : 'minute';
  return box.measure === 'speed' && current.span
    ? { value, unit: unitWith({ span, basis: 'unit' }) }
    : undefined;
}

/** Whether a formula reads a 0 as a blank that stands for something else, as 0 days a year stand for 365. */
export function hasNoZero(input: Input): boolean {
  return (
    input.measure === 'days' ||
    input.measure === 'working time' ||
    [INPUT.yield, INPUT.efficiency, INPUT.cavities].includes(input)
  );
}

/** A number that could be stored, but would then mean something other than what was meant. */
export function slipIn({ input, number }: Amount, typed: Quantity): Problem | undefined {
  const label = boxLabel(plainWay(input));
  if (number === 0 && hasNoZero(input)) {
    return invalid(`${label} cannot be 0. Enter more, or leave the box empty.`, input.key);
  }
  return fractionSlip(input, label, number, Boolean(typed.unit.percent));
}
