/** The inputs that the form does not ask for. They follow the box that they refine, or stand in groups one click away. */
import { whyIdle } from '../../../core/analysis/what-if';
import { CELL_INPUTS, INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { answersIn } from '../../../core/inputs/form/answers';
import { askedOf, readInBox } from '../../../core/inputs/form/asked';
import { boxFor, isAnswered, rowFor } from '../../../core/inputs/form/boxes';
import { itemFrom } from '../../../core/inputs/item/item';
import { shareABox } from '../../../core/inputs/item/rivals';
import { valueOf } from '../../../core/inputs/item/values';
import { Problem } from '../../../core/problem';
import type { Form } from '../../block/inputs';

export interface Extras {
  readonly title: string;
  readonly inputs: readonly Input[];
}

const inGroup = (name: Input['group']): Input[] => CELL_INPUTS.filter(({ group }) => group === name);

/** The optional boxes that follow an input's box. Each shows where it can count, and wherever it has a value. */
function refinementsOf(form: Form, input: Input): Input[] {
  const { input: way } = readInBox(form, input);
  const offer = (refinement: Input, canCount: boolean): Input[] =>
    canCount || isAnswered(form, refinement) ? [refinement] : [];
  switch (input) {
    case INPUT.item:
      return [INPUT.description];
    case INPUT.productionRate:
      return [
        ...offer(INPUT.cavities, way === INPUT.secondsPerUnit),
        ...offer(INPUT.efficiency, rowFor(form, input) !== undefined || isAnswered(form, input)),
      ];
    case INPUT.setupHours:
      return [INPUT.cleanupHours];
    case INPUT.shipmentCost:
      return [INPUT.buyerOrderCost];
    case INPUT.buyerHoldingCost:
      return offer(INPUT.sellingPrice, way === INPUT.buyerHoldingRate);
    case INPUT.shelfLifeDays:
      return offer(INPUT.remainingShelfLife, isAnswered(form, input));
    default:
      return [];
  }
}

/** The boxes for some inputs, each followed by its refinements. */
function withRefinements(form: Form, inputs: readonly Input[]): Input[] {
  return inputs.flatMap((input) => [input, ...refinementsOf(form, input)]);
}

/** The boxes that stand above the groups: the item's name, and the inputs that are asked for. */
export function mainBoxesOf(form: Form): Input[] {
  const asked = askedOf(form).map(({ input }) => input);
  // A Defect rate of 0 answers the question with No, but its box must not vanish under the hand that typed it.
  const isZero =
    answersIn(form).defects === 'none' && isAnswered(form, INPUT.defectRate) && !form.values.history;
  return withRefinements(form, [INPUT.item, ...asked, ...(isZero ? [INPUT.defectRate] : [])]);
}

/** The groups of further inputs. It leaves out those that the answers make pointless, and rare ones with no value. */
export function extrasOf(form: Form): Extras[] {
  const { destination, defects } = answersIn(form);
  const only = (applies: boolean, ...inputs: Input[]): Input[] => (applies ? inputs : []);
  const ifGiven = (...inputs: Input[]): Input[] => inputs.filter((input) => isAnswered(form, input));
  const asked = askedOf(form);
  const isOffered = (input: Input): boolean =>
    (destination === 'buyer' || input.bearsOn !== 'shipping') &&
    !asked.some((other) => shareABox(other.input, input));

  const groups: Record<string, Input[]> = {
    'More costs': [
      INPUT.unitCost,
      ...ifGiven(INPUT.priceUnit),
      ...only(ifGiven(INPUT.setupHours, INPUT.cleanupHours).length > 0, INPUT.setupHours),
      INPUT.setupScrap,
      ...only(destination === 'buyer' || isAnswered(form, INPUT.deliveryCost), INPUT.deliveryCost),
      ...only(defects !== 'none' || isAnswered(form, INPUT.setupScrap), INPUT.scrapCost),
      ...only(defects === 'reworked', INPUT.reworkCost, INPUT.reworkHoldingCost),
    ],
    Limits: inGroup('Limits').filter(
      (input) => boxFor(form, input) === input && input !== INPUT.remainingShelfLife,
    ),
    'When to start a run': [
      INPUT.leadTime,
      INPUT.fillRate,
      INPUT.serviceLevel,
      INPUT.demandDeviation,
      INPUT.leadTimeDeviation,
      INPUT.reviewDays,
    ],
    Today: inGroup('Today'),
    Schedule: [
      INPUT.wholeUnits,
      INPUT.workingWeek,
      INPUT.daysPerYear,
      ...ifGiven(INPUT.hoursPerDay, INPUT.shiftsPerDay, INPUT.hoursPerShift),
    ],
    'Policy and method': [
      ...only(destination === 'buyer', INPUT.policy),
      ...only(defects !== 'none', INPUT.method),
    ],
  };
  const extras = Object.entries(groups).map(([title, inputs]) => ({
    title,
    inputs: withRefinements(form, inputs.filter(isOffered)),
  }));
  const shown = [...mainBoxesOf(form), ...extras.flatMap(({ inputs }) => inputs)];
  return [...extras, { title: 'Other inputs on the sheet', inputs: withoutABox(form, shown) }].filter(
    ({ inputs }) => inputs.length > 0,
  );
}

/** The boxes for the values that may count, and that no answer or group has given a box. */
function withoutABox(form: Form, shown: readonly Input[]): Input[] {
  const { values } = form;
  const item = itemFrom(values);
  const answersAllow = (input: Input): boolean =>
    input.bearsOn !== 'shipping' || answersIn(form).destination === 'buyer';
  // A yield that a defect rate overrules looks as if it counted, so it keeps a box that says otherwise.
  const isLoss = (input: Input): boolean => input === INPUT.yield || input === INPUT.lossRate;
  const mayCount = (input: Input): boolean =>
    valueOf(values, input) !== 0 &&
    input.bearsOn !== 'line' &&
    (item instanceof Problem ? answersAllow(input) : isLoss(input) || !whyIdle({ values, item }, input));
  // The questions stand for these.
  const answered = [
    INPUT.policy,
    INPUT.defectDistribution,
    ...(valueOf(values, INPUT.scrapShare) === 1 ? [INPUT.scrapShare] : []),
  ];
  const left = CELL_INPUTS.filter(
    (input) => mayCount(input) && ![...answered, ...shown].some((box) => shareABox(box, input)),
  );
  return [...new Set(left.map((input) => boxFor(form, input)))];
}
