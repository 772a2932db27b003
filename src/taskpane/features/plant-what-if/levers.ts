/** What can be turned up or down by a share, and the changes that do so whichever way the table gives it. */
import { mentionsOneOf } from '../../../core/inputs/call/cases';
import type { TargetKind } from '../../../core/inputs/call/plant-change';
import { INPUT, type Input, INPUTS } from '../../../core/inputs/catalogue/catalogue';
import { plainWay } from '../../../core/inputs/form/boxes';
import { policyOf } from '../../../core/inputs/item/item';
import { givesDefects, OF_A_BUYER } from '../../../core/inputs/item/rivals';
import { valueOf } from '../../../core/inputs/item/values';
import { invalid, type Problem } from '../../../core/problem';
import type { Plant } from './plant';

/** The time of a changeover and its cost, together. */
export const CHANGEOVERS = { label: 'Changeovers' };

export type Lever = Input | typeof CHANGEOVERS;

/** The items that a change is for. Without a name, they are all. */
export type Scope = { readonly kind: TargetKind; readonly name: string } | undefined;

/** A formula has room for only so many changes. */
const MOST_NAMES = 50;
/** A share more or less of these has no meaning, or no effect on a best lot. */
const UNSCALED: readonly Input[] = [
  INPUT.priceUnit,
  INPUT.cavities,
  INPUT.shiftsPerDay,
  INPUT.lotMultiple,
  INPUT.basePeriodDays,
];

const OF_STOCK = [
  INPUT.leadTime,
  INPUT.leadTimeDeviation,
  INPUT.demandDeviation,
  INPUT.safetyStock,
  INPUT.safetyDays,
];

export function targetOf(plant: Plant, scope: Scope): string | undefined {
  return scope && plant.targets.wordsFor(scope.kind, scope.name);
}

export function aimedAt(name: string, target: string | undefined): string {
  return target === undefined ? name : `${name} @ ${target}`;
}

function givenInputs({ cases }: Plant): Input[] {
  return [...cases.fields, ...cases.aimed.map(({ field }) => field)].map(({ input }) => input);
}

/** The inputs of the table that have a factor, each under one name however many ways give it. */
export function scalableInputs(plant: Plant): Input[] {
  const given = givenInputs(plant);
  // A table may have a buyer's costs only for its customers' terms, which no total counts.
  const hasBuyer =
    given.some((input) => OF_A_BUYER.includes(input)) &&
    plant.rowsOf(undefined).some((row) => policyOf(plant.valuesAt(row)) !== 'to stock');
  const isForBuyer = (input: Input): boolean => OF_A_BUYER.includes(input) || input.bearsOn === 'shipping';
  const usualWay = (input: Input): Input => {
    if (givesDefects(input)) return INPUT.defectRate;
    if (input === INPUT.hoursPerShift) return INPUT.hoursPerDay;
    return plainWay(input) === INPUT.vendorHoldingCost && !hasBuyer ? INPUT.holdingCost : plainWay(input);
  };
  const isScaled = (input: Input): boolean =>
    !input.choices &&
    !input.isWhole &&
    (hasBuyer || !isForBuyer(input)) &&
    input.measure !== 'text' &&
    input.role !== 'pin' &&
    !UNSCALED.includes(input);
  const ways = new Set(given.filter(isScaled).map(usualWay));
  if (plant.cases.sideTables.defectHistory) ways.add(INPUT.defectRate);
  return INPUTS.filter((input) => ways.has(input));
}

/** The same for the inputs that only move a safety stock. A scenario says what they do to it, but no total counts it. */
export function scalableForStock({ forRuns }: Plant): Input[] {
  return OF_STOCK.filter((input) => mentionsOneOf(forRuns, [input]));
}

/** Whether an item's setup costs so much an hour, so that its cost follows its time. */
export function paysByTheHour(plant: Plant, row: number): boolean {
  const values = plant.valuesAt(row);
  return valueOf(values, INPUT.setupCost) === 0 && valueOf(values, INPUT.setupCostPerHour) > 0;
}

/** The targets whose setups have a cost of their own, in as few names as will do. */
function targetsPaidByTheRun(plant: Plant, target: string | undefined): (string | undefined)[] {
  const all = plant.rowsOf(target);
  const left = new Set(all.filter((row) => !paysByTheHour(plant, row)));
  if (left.size === all.length) return [target];
  const targets: string[] = [];
  for (const kind of ['line', 'item'] as const) {
    for (const name of plant.namesOf(kind, [...left]).slice(0, MOST_NAMES)) {
      const rows = plant.rowsOf(plant.targets.wordsFor(kind, name));
      if (!rows.every((row) => left.has(row))) continue;
      targets.push(plant.targets.wordsFor(kind, name));
      for (const row of rows) left.delete(row);
    }
  }
  return targets;
}

/** The names of the changes that all take the lever's factor. A cost by the hour gets none, or it would fall twice. */
export function factorNames(plant: Plant, lever: Lever, scope: Scope): string[] | Problem {
  const target = targetOf(plant, scope);
  const factorOn = ({ label }: Lever, only: string | undefined): string => aimedAt(`${label} factor`, only);
  if (lever !== CHANGEOVERS) return [factorOn(lever, target)];
  const times = [
    INPUT.setupHours,
    ...givenInputs(plant)
      .filter((input) => input === INPUT.cleanupHours)
      .slice(0, 1),
  ];
  const paid = targetsPaidByTheRun(plant, target);
  if (paid.length >= MOST_NAMES) {
    return invalid(
      'Some of these items have a Setup cost, and others a cost per hour. Choose fewer items, or give all their setup costs in one way.',
    );
  }
  return [
    ...times.map((input) => factorOn(input, target)),
    ...paid.map((only) => factorOn(INPUT.setupCost, only)),
  ];
}
