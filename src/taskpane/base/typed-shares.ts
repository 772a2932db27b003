/** Slips in a box that takes a share in percent. One item's form and a table's boxes word them alike. */
import { HIGH_SHARES } from '../../core/inputs/catalogue/bounds';
import { type Input, TARGETS } from '../../core/inputs/catalogue/catalogue';
import { invalid, type Problem } from '../../core/problem';
import { showGrouped, toPoints } from './format';

const [USUAL_TARGET, HIGH_TARGET] = [98, 99.5];

/** `points` is the target in percent. */
export function unreachableTarget(input: Input, points: number): Problem | undefined {
  if (!TARGETS.includes(input) || points <= toPoints(input.max)) return undefined;
  const cause = `No stock is enough for a ${input.label} of ${showGrouped(points)}%`;
  return invalid(`${cause}. Enter less, such as ${showGrouped(HIGH_TARGET)}.`, input.key);
}

/** An efficiency, a yield or a target of up to 1% is a fraction that was typed out of habit, unless it has its % sign. */
export function fractionSlip(
  input: Input,
  label: string,
  points: number,
  hasSign: boolean,
): Problem | undefined {
  if (!HIGH_SHARES.includes(input) || hasSign || points <= 0 || points > 1) return undefined;
  const meant = showGrouped(toPoints(points));
  const mend = unreachableTarget(input, toPoints(points))
    ? `No stock is enough for 100%, so enter a target such as ${USUAL_TARGET} or ${showGrouped(HIGH_TARGET)}.`
    : `If you mean ${meant}%, enter ${meant}.`;
  return invalid(`${label} is in percent. ${mend}`, input.key);
}
