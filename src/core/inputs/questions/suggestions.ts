/** Words the question on a row or column. The change that it offers must give the right number when pasted as it is. */
import { CAPS } from '../../caps';
import { inTerms, inWords, modelTerms, type Phrase, say } from '../../phrase';
import { invalid, type Problem } from '../../problem';
import {
  INPUT,
  type Input,
  isCost,
  isQuantity,
  isShare,
  labelPer,
  takesPeriod,
} from '../catalogue/catalogue';
import { ignoreChange, mappingChange, toLeaveOut, toReadAs } from '../cells/change-text';
import { periodCalled } from '../cells/periods';
import { someCell } from '../cells/series';
import { NO_UNIT, type Unit } from '../cells/units';
import { headingOf } from '../item/cell-terms';
import { readInputName } from '../labels/labels';
import { inputMeant, periodOf, unitProblem } from '../labels/unit-fit';
import type { Labelled } from '../ranges/field';
import { OTHER_PERIOD, unitWhenMapped } from '../ranges/mappings';
import { IMPLAUSIBLE_LOSS } from '../ranges/percent-points';

export interface Question {
  readonly series: Labelled;
  /** The name of the change that would read it as it is most likely meant. Absent if none can. */
  readonly suggestion?: string;
  readonly problem: Problem;
}

/** A k or an M in brackets may be thousands, millions or metres. */
const SCALE_LETTER = /[([]\s*([km])\s*[)\]]/i;

/** The unit that a series has once a change names it. */
export function unitAs(series: Labelled, input: Input, name?: string): Unit {
  return unitWhenMapped(
    series.label,
    series.besideUnit,
    input,
    (name && readInputName(name)?.unit) || NO_UNIT,
  );
}

/** The name under which a change would read the series right, with the unit that the user is asked to confirm. */
export function nameForChange(series: Labelled, input: Input): string {
  const unit = unitAs(series, input);
  const meant = inputMeant(input, unit);
  if (isShare(meant)) return meant.label + scaleOfShares(series, meant, unit);
  const isPerUnknown = unit.refused?.startsWith('per ');
  // A period in the name overrules the label, so "per season" and "per half month" must not be given one.
  if (takesPeriod(meant) && (!unit.refused || (isPerUnknown && periodOf(unit)))) {
    const period = periodOf(unit) ?? periodCalled(series.label);
    return period || !meant.needsUnit ? labelPer(meant, period ?? 'year') : meant.label;
  }
  return isPerUnknown && isCost(meant) && !takesPeriod(meant)
    ? `${meant.label} per ${meant.per ?? 'unit'}`
    : meant.label;
}

function scaleOfShares(series: Labelled, input: Input, { percent, points, parts }: Unit): string {
  const has = (test: (number: number) => boolean): boolean =>
    someCell(series, (cell) => typeof cell === 'number' && test(cell));
  if (points || parts) return '';
  if (!percent) return has((number) => number > Math.ceil(input.max)) ? ' (%)' : '';
  const isLow = input === INPUT.lossRate || input === INPUT.defectRate;
  return isLow && has((number) => number >= IMPLAUSIBLE_LOSS) && !has((number) => number > 1)
    ? ' (% points)'
    : '';
}

/** `otherwise` is what to say if no change can read the series, because its unit does not convert. */
export function ask(series: Labelled, input: Input, lead: string, otherwise?: Problem): Question {
  const suggestion = nameForChange(series, input);
  const unit = unitAs(series, input, suggestion);
  const scale = isQuantity(input) ? SCALE_LETTER.exec(series.label)?.[1] : undefined;
  const misfit = unitProblem(inputMeant(input, unit), { ...unit, refused: unit.refused ?? scale });
  if (!misfit) return suggest(series, input, suggestion, lead);
  const mend = say`To leave it out, ${toLeaveOut(series.label)}.`;
  const name = headingOf({ input, label: series.label });
  const cause = otherwise
    ? inTerms(otherwise.phrase, (mention) => ({ ...modelTerms(mention), name }))
    : say`${lead} ${misfit.phrase}`;
  return {
    series,
    problem: invalid(fitting(say`${cause} ${mend}`, say`${misfit.phrase} ${mend}`), input.key),
  };
}

/** Offers the change that reads the series under a name, and the one that sets it aside. */
export function suggest(series: Labelled, input: Input, suggestion: string, lead: string): Question {
  const [read, ignore] = [mappingChange(suggestion, series.label), ignoreChange(series.label)];
  const doubt =
    suggestion.endsWith(' per year') && !periodOf(unitAs(series, input)) ? [' ', OTHER_PERIOD] : '';
  const formula = fitting(
    say`${lead} To read it as ${suggestion}, add the change ${read}.${doubt} To leave it out, add ${ignore}.`,
    say`${lead} Add the change ${read} or ${ignore}.${doubt}`,
    say`This may be ${input.label}. Add the change ${read} or ${ignore}.${doubt}`,
  );
  const pane = say`${lead} To read it, ${toReadAs(suggestion, series.label)}.${doubt} To leave it out, ${toLeaveOut(series.label)}.`;
  return { series, suggestion, problem: invalid({ formula, pane }, input.key) };
}

/** The first wording that fits, or else the last. Excel cuts a long message, and with it the change to be pasted. */
function fitting(...wordings: Phrase[]): Phrase {
  return (
    wordings.find((phrase) => inWords(phrase).length <= CAPS.textLength) ?? wordings[wordings.length - 1]
  );
}
