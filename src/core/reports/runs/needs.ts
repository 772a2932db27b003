/** The inputs without which a call has no run plan at all. */
import { type Cases, givesOneOf } from '../../inputs/call/cases';
import { INPUT, type Input } from '../../inputs/catalogue/catalogue';
import { mappingChange, toGive, toSupply } from '../../inputs/cells/change-text';
import { missingInCall } from '../../inputs/questions/call-problems';
import { say } from '../../phrase';
import { invalid, type Problem } from '../../problem';

const NO_ON_HAND = invalid(
  say`On hand is missing, and a run plan starts from each item’s stock. Add that column, or name it with the change ${mappingChange(INPUT.onHand.label, 'its heading')}. If there is no stock, ${toGive(INPUT.onHand, 0)}.`,
  INPUT.onHand.key,
  'missing inputs',
);

export const NO_WORKING_WEEK = lacksWorkingTime(INPUT.workingWeek, 5);
export const NO_HOURS = lacksWorkingTime(INPUT.hoursPerDay, 16);

function lacksWorkingTime(input: Input, example: number): Problem {
  return invalid(
    say`${input} is missing, and a run plan must know when the line works. ${toSupply(input, example)}.`,
    input.key,
    'missing inputs',
  );
}

/** What no label or change gives. An input that is only blank fails its own row or line. */
export function missingForRuns(cases: Cases): Problem[] {
  const has = (...inputs: Input[]): boolean => givesOneOf(cases, inputs);
  // Any input of a list will do. The first is the one that is asked for.
  const ways = [
    [INPUT.demand, INPUT.forecast, INPUT.orders, INPUT.firmRuns],
    [INPUT.productionRate],
    [INPUT.setupCost, INPUT.setupHours, INPUT.cleanupHours, INPUT.setupScrap, INPUT.changeovers],
    [INPUT.holdingCost],
  ];
  const missing = ways.filter((inputs) => !has(...inputs)).map(([first]) => first);
  return [
    missingInCall(missing, cases.source),
    has(INPUT.onHand) ? undefined : NO_ON_HAND,
    has(INPUT.workingWeek) ? undefined : NO_WORKING_WEEK,
    has(INPUT.hoursPerDay) ? undefined : NO_HOURS,
  ].filter((problem) => problem !== undefined);
}
