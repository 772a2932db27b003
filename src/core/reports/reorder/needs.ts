/** The inputs without which a call has no reorder point at all. */
import { type Cases, givesOneOf } from '../../inputs/call/cases';
import { INPUT, type Input } from '../../inputs/catalogue/catalogue';
import { mappingChange } from '../../inputs/cells/change-text';
import { missingInCall } from '../../inputs/questions/call-problems';
import { type Phrase, say } from '../../phrase';
import { invalid, type Problem } from '../../problem';

function lacks(input: Input, cause: string, formula: Phrase, pane: Phrase): Problem {
  return invalid(say`${cause} ${{ formula, pane }}`, input.key, 'missing inputs');
}

const NO_TARGET = lacks(
  INPUT.fillRate,
  'A reorder point needs a target, but Fill rate and Service level are both missing.',
  'Add a column for one of them, or a change such as "Fill rate", 0.95.',
  'Enter one of them.',
);
const NO_LEAD_TIME = lacks(
  INPUT.leadTime,
  'Lead time is missing.',
  say`Add a change such as "Lead time (days)", 10, or name its column with ${mappingChange('Lead time (days)', 'its heading')}. For working days, write (working days).`,
  'Enter the time from the decision to start a run to its first good units.',
);
const NO_DEVIATION = lacks(
  INPUT.demandDeviation,
  'Nothing says how much demand varies.',
  'Add the change "Demand history" with a table of past sales, or give a "Demand deviation per week".',
  'Attach past sales, or give a Demand deviation.',
);

/** What no label or change gives. An input that is only blank fails its own row. */
export function missingForReorder(cases: Cases): Problem[] {
  const has = (...inputs: Input[]): boolean => givesOneOf(cases, inputs);
  // Any input of a list will do. The first is the one that is asked for.
  const ways = [
    [INPUT.demand, INPUT.demandHistory],
    [INPUT.setupCost, INPUT.fixedLotSize],
    [INPUT.holdingCost, INPUT.fixedLotSize],
  ];
  const missing = ways.filter((inputs) => !has(...inputs)).map(([first]) => first);
  return [
    missingInCall(missing, cases.source),
    has(INPUT.fillRate, INPUT.serviceLevel) ? undefined : NO_TARGET,
    has(INPUT.leadTime) ? undefined : NO_LEAD_TIME,
    has(INPUT.demandDeviation, INPUT.demandHistory) ? undefined : NO_DEVIATION,
  ].filter((problem) => problem !== undefined);
}
