import { CAPS } from '../caps';
import { DISTRIBUTIONS } from '../model/defects';
import { METHODS } from '../model/item';
import { LIMIT_LABELS } from '../model/limits';
import { POLICY_CHOICES } from '../model/policies';

/** What an input measures. It settles the bounds, the units that fit, and how a period converts. */
type Measure =
  | 'speed'
  | 'money'
  | 'holding cost'
  | 'holding rate'
  | 'share'
  | 'units'
  | 'count'
  | 'days'
  | 'choice'
  | 'history';

export const GROUPS = ['Demand and production', 'Quality', 'Costs', 'Shipping', 'Limits', 'Today'] as const;

interface Row {
  readonly label: string;
  /** The first is the one shown. */
  readonly symbols?: readonly string[];
  /** Other names. The reader also swaps everyday synonyms, such as "batch" for "lot", in any name. */
  readonly aliases?: readonly string[];
  readonly group: (typeof GROUPS)[number];
  readonly measure: Measure;
  /** As shown beside the value. The reader must understand it. */
  readonly unit: string;
  /** What a cost is charged per, if not per unit. */
  readonly per?: 'run' | 'shipment';
  readonly help: string;
  /** What applies when the input is absent, if not 0. */
  readonly absent?: string;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
  /** The holding rate that may stand in for this holding cost. */
  readonly asRate?: string;
  /** Left out of a form until it is asked for or has a value. */
  readonly advanced?: boolean;
}

/** A lot that is wholly defective has no plan, and moments lose accuracy as the rate nears 1. */
const HIGHEST_DEFECT_RATE = 0.9999;

const speed = { group: 'Demand and production', measure: 'speed', unit: 'units per year' } as const;
const defectRate = {
  group: 'Quality',
  measure: 'share',
  unit: 'share of a lot',
  max: HIGHEST_DEFECT_RATE,
} as const;
const perUnit = { group: 'Costs', measure: 'money', unit: 'per unit' } as const;
const holdingCost = { group: 'Costs', measure: 'holding cost', unit: 'per unit per year' } as const;
const holdingRate = {
  group: 'Costs',
  measure: 'holding rate',
  unit: 'share of unit cost per year',
  advanced: true,
  absent: 'unused',
  /** 200% a year. Anything higher is far more likely to be percent points. */
  max: 2,
} as const;
const lotLimit = { group: 'Limits', measure: 'units', unit: 'units', absent: 'no limit' } as const;
const installmentCount = { measure: 'count', unit: 'installments' } as const;

const ROWS = {
  demand: {
    ...speed,
    label: 'Demand',
    symbols: ['λ', 'lambda', 'D'],
    aliases: [
      'Demand rate',
      'Usage',
      'Consumption',
      'Sales volume',
      'Buyer demand',
      'Demand forecast',
      'EAU',
    ],
    help: 'How many good units the buyer uses.',
    absent: 'required',
  },
  productionRate: {
    ...speed,
    label: 'Production rate',
    symbols: ['P'],
    aliases: [
      'Production speed',
      'Production capacity',
      'Run rate',
      'Line rate',
      'Line speed',
      'Output rate',
      'Throughput',
    ],
    help: 'How fast the line makes units while it runs, good or not.',
    absent: 'required',
  },
  daysPerYear: {
    label: 'Days per year',
    aliases: [
      'Working days',
      'Working days per year',
      'Work days',
      'Days in year',
      'Operating days',
      'Business days',
    ],
    group: 'Demand and production',
    measure: 'days',
    unit: 'days',
    help: 'Turns years into days, and daily rates into yearly ones.',
    absent: '365',
    min: 1,
    max: 366,
  },

  defectDistribution: {
    label: 'Defect distribution',
    aliases: ['Distribution', 'Defect rate distribution'],
    group: 'Quality',
    measure: 'choice',
    unit: '',
    choices: DISTRIBUTIONS,
    help: 'How the defect rate varies from lot to lot.',
    absent: 'inferred',
  },
  defectRate: {
    ...defectRate,
    label: 'Defect rate',
    symbols: ['x'],
    aliases: ['Defect %', 'Defect share', 'Fixed defect rate', 'Nonconforming rate'],
    help: 'The defective share, if it is the same in every lot.',
  },
  defectMin: {
    ...defectRate,
    label: 'Defect min',
    aliases: [
      'Min defect rate',
      'Defect rate min',
      'Min defect share',
      'x min',
      'Defect low',
      'Best defect rate',
    ],
    help: 'The defective share of the best lot.',
  },
  defectMostLikely: {
    ...defectRate,
    label: 'Defect most likely',
    aliases: [
      'Most likely defect rate',
      'Defect rate most likely',
      'Defect mode',
      'x mode',
      'Typical defect rate',
    ],
    help: 'The most common defective share, for a triangular or PERT distribution.',
  },
  defectMax: {
    ...defectRate,
    label: 'Defect max',
    aliases: [
      'Max defect rate',
      'Defect rate max',
      'Max defect share',
      'x max',
      'Defect high',
      'Worst defect rate',
    ],
    help: 'The defective share of the worst lot.',
  },
  defectHistory: {
    ...defectRate,
    measure: 'history',
    label: 'Defect history',
    aliases: ['Past defect rates', 'Defect rate history'],
    help: 'The defective shares of past lots, each as likely as the next. Given only as a change, whose range is taken whole.',
    absent: 'unused',
  },
  scrapShare: {
    label: 'Scrap share',
    symbols: ['θ', 'theta'],
    aliases: ['Scrap share of defects', 'Share scrapped', 'Defects scrapped'],
    group: 'Quality',
    measure: 'share',
    unit: 'share of defects',
    help: 'The defects that are scrapped at once. The rest are reworked.',
  },
  reworkRate: {
    ...speed,
    group: 'Quality',
    label: 'Rework rate',
    symbols: ['P1'],
    aliases: ['Rework speed', 'Rework capacity', 'Rework throughput'],
    help: 'How fast defects are reworked after the run.',
    absent: 'required if anything is reworked',
  },
  reworkFailureShare: {
    label: 'Rework failure share',
    symbols: ['θ1', 'theta1'],
    aliases: [
      'Rework failure rate',
      'Rework failure',
      'Rework fail rate',
      'Rework scrap share',
      'Rework scrap rate',
      'Failure in rework rate',
    ],
    group: 'Quality',
    measure: 'share',
    unit: 'share of reworked units',
    help: 'The reworked units that fail and are scrapped after all.',
  },

  setupCost: {
    ...perUnit,
    label: 'Setup cost',
    symbols: ['K'],
    aliases: ['Cost per setup', 'Fixed setup cost', 'Cost per run', 'Order cost', 'Ordering cost'],
    unit: 'per run',
    per: 'run',
    help: 'What it costs to start one run, however large.',
    absent: 'required',
  },
  unitCost: {
    ...perUnit,
    label: 'Unit cost',
    symbols: ['C'],
    aliases: [
      'Cost per unit',
      'Production cost',
      'Unit production cost',
      'Standard cost',
      'Item cost',
      'Piece cost',
    ],
    help: 'To make and inspect one unit.',
  },
  reworkCost: {
    ...perUnit,
    label: 'Rework cost',
    symbols: ['CR'],
    aliases: ['Unit rework cost'],
    help: 'To rework one unit.',
  },
  scrapCost: {
    ...perUnit,
    label: 'Scrap cost',
    symbols: ['CS'],
    aliases: ['Disposal cost', 'Scrap disposal cost', 'Unit scrap cost'],
    help: 'To dispose of one unit. Negative if scrap is sold.',
    min: -CAPS.largestNumber,
  },
  vendorHoldingCost: {
    ...holdingCost,
    label: 'Vendor holding cost',
    symbols: ['h'],
    aliases: ['Vendor holding'],
    help: 'To keep one unit at the plant for a year.',
    absent: 'required',
    asRate: 'vendorHoldingRate',
  },
  buyerHoldingCost: {
    ...holdingCost,
    label: 'Buyer holding cost',
    symbols: ['h2'],
    aliases: ['Buyer holding'],
    help: 'To keep one unit at the buyer for a year.',
    absent: 'required',
    asRate: 'buyerHoldingRate',
  },
  reworkHoldingCost: {
    ...holdingCost,
    label: 'Rework holding cost',
    symbols: ['h1'],
    aliases: ['Rework holding'],
    help: 'To keep one unit in the rework queue for a year.',
    asRate: 'reworkHoldingRate',
  },
  vendorHoldingRate: {
    ...holdingRate,
    label: 'Vendor holding rate',
    help: 'In place of Vendor holding cost.',
  },
  buyerHoldingRate: { ...holdingRate, label: 'Buyer holding rate', help: 'In place of Buyer holding cost.' },
  reworkHoldingRate: {
    ...holdingRate,
    label: 'Rework holding rate',
    help: 'In place of Rework holding cost.',
  },

  shipmentCost: {
    group: 'Shipping',
    measure: 'money',
    label: 'Shipment cost',
    symbols: ['K1'],
    aliases: [
      'Cost per shipment',
      'Cost per delivery',
      'Truck cost',
      'Fixed shipment cost',
      'Fixed delivery cost',
      'Fixed freight cost',
      'Delivery cost per shipment',
      'Freight cost per shipment',
      'Freight per shipment',
    ],
    unit: 'per shipment',
    per: 'shipment',
    help: 'What it costs to send one shipment, however large.',
    absent: 'required',
  },
  deliveryCost: {
    ...perUnit,
    group: 'Shipping',
    label: 'Delivery cost',
    symbols: ['CT'],
    aliases: [
      'Unit delivery cost',
      'Variable delivery cost',
      'Unit freight cost',
      'Variable freight cost',
      'Freight cost per unit',
      'Freight per unit',
    ],
    help: 'To deliver one unit, on top of the shipment.',
  },
  policy: {
    label: 'Policy',
    aliases: ['Freight policy', 'Shipment policy', 'Delivery policy'],
    group: 'Shipping',
    measure: 'choice',
    unit: '',
    choices: POLICY_CHOICES,
    help: 'Send a first shipment early, during the run; wait until after rework; or take the best of the two.',
    absent: 'early',
  },
  method: {
    label: 'Method',
    aliases: ['Calculation method'],
    group: 'Shipping',
    measure: 'choice',
    unit: '',
    choices: METHODS,
    help: 'Published follows the paper’s equations. Exact also counts how much the defect rate varies.',
    absent: 'published',
  },

  minLot: {
    ...lotLimit,
    label: LIMIT_LABELS.minLot,
    aliases: ['Min lot size', 'MOQ', 'Min order size', 'Min order', 'Min run', 'Min run size'],
    help: 'The smallest run that is allowed.',
  },
  maxLot: {
    ...lotLimit,
    label: LIMIT_LABELS.maxLot,
    aliases: ['Max lot size', 'Max order size', 'Max order', 'Max run', 'Max run size'],
    help: 'The largest run that is allowed.',
  },
  lotMultiple: {
    ...lotLimit,
    label: LIMIT_LABELS.lotMultiple,
    aliases: [
      'Lot size multiple',
      'Order multiple',
      'Rounding value',
      'Lot increment',
      'Pallet size',
      'Units per pallet',
      'Pack size',
    ],
    help: 'Lots come in steps of this size, such as one pallet.',
  },
  maxInstallments: {
    ...installmentCount,
    group: 'Limits',
    label: LIMIT_LABELS.maxInstallments,
    aliases: ['Max n', 'Max number of installments', 'Installment limit'],
    help: 'The most shipments after rework. An early shipment is not counted.',
    absent: 'no limit',
  },
  maxShipmentSize: {
    ...lotLimit,
    label: LIMIT_LABELS.maxShipmentSize,
    aliases: [
      'Truck capacity',
      'Truck size',
      'Truckload',
      'Max load',
      'Max delivery size',
      'Shipment capacity',
      'Vehicle capacity',
    ],
    help: 'The most that one shipment can carry.',
  },
  fixedLotSize: {
    ...lotLimit,
    label: LIMIT_LABELS.fixedLotSize,
    aliases: ['Fixed lot', 'Fixed order size'],
    help: 'Pins the lot size, over Min lot, Max lot and Lot multiple.',
    absent: 'optimised',
  },
  fixedInstallments: {
    ...installmentCount,
    group: 'Limits',
    label: LIMIT_LABELS.fixedInstallments,
    aliases: ['Fixed n', 'Fixed number of installments'],
    help: 'Pins the installments, over Max installments.',
    absent: 'optimised',
    max: CAPS.installments,
  },

  currentLotSize: {
    ...lotLimit,
    group: 'Today',
    label: 'Current lot size',
    aliases: ['Current lot', 'Today lot size'],
    help: 'What you make per run today, to see the saving.',
    absent: 'unused',
  },
  currentInstallments: {
    ...installmentCount,
    group: 'Today',
    label: 'Current installments',
    aliases: ['Current n', 'Today installments'],
    help: 'How many shipments you send after rework today.',
    absent: 'unused',
    max: CAPS.installments,
  },
} as const satisfies Record<string, Row>;

export type InputKey = keyof typeof ROWS;

export interface Input extends Row {
  readonly key: InputKey;
  /** Where its value stands in a scenario's array of values. */
  readonly slot: number;
  readonly min: number;
  readonly max: number;
  readonly asRate?: InputKey;
}

export const INPUTS: readonly Input[] = (Object.keys(ROWS) as InputKey[]).map((key, slot) => {
  const row: Row = ROWS[key];
  // Every property is listed, so that all inputs have one shape and are quick to read.
  const {
    label,
    symbols,
    aliases,
    group,
    measure,
    unit,
    per,
    help,
    absent,
    choices,
    advanced,
    min = 0,
  } = row;
  const max = row.max ?? (measure === 'share' ? 1 : CAPS.largestNumber);
  const asRate = row.asRate as InputKey | undefined;
  return {
    key,
    slot,
    label,
    symbols,
    aliases,
    group,
    measure,
    unit,
    per,
    help,
    absent,
    choices,
    advanced,
    min,
    max,
    asRate,
  };
});

function byKey<T>(pick: (input: Input) => T): Readonly<Record<InputKey, T>> {
  // Spreading gives the object a fixed shape, which keeps look-ups in the per-row code fast.
  return { ...Object.fromEntries(INPUTS.map((input) => [input.key, pick(input)])) } as Record<InputKey, T>;
}

export const INPUT = byKey((input) => input);
export const SLOT = byKey((input) => input.slot);

/** The inputs that take one cell each: all but the history. */
export const CELL_INPUTS = INPUTS.filter((input) => input.measure !== 'history');

export function isRequired(input: Input): boolean {
  return input.absent === 'required';
}

export function isShare({ measure }: Input): boolean {
  return measure === 'share' || measure === 'holding rate' || measure === 'history';
}

export function isCost({ measure }: Input): boolean {
  return measure === 'money' || measure === 'holding cost';
}
