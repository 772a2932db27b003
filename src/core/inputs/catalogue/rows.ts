/** Every input: its label, its unit and its bounds. Its other names are in vocabulary/, and its help in help.ts. */
import { CAPS } from '../../caps';
import { PARTIES } from '../../deliveries/customer';
import { DISTRIBUTIONS } from '../../model/defects';
import { METHODS, POLICY_CHOICES } from '../../model/item';
import { MOST_INSTALLMENTS } from '../../model/optimiser';
import type { Description } from './description';

/** A lot that is wholly defective has no plan, and moments lose accuracy as the rate nears 1. */
const HIGHEST_DEFECT_RATE = 0.9999;

/** No stock is enough for a target of 100%. */
const HIGHEST_TARGET = 0.999_999;

const YES_OR_NO = ['no', 'yes'] as const;
const REWORK_PLACES = ['line', 'bench'] as const;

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
const installmentCount = { measure: 'count', unit: 'installments', isWhole: true } as const;
const requiredWithBuyer = {
  absent: 'required with a buyer',
  need: 'with a buyer',
  bearsOn: 'shipping',
} as const;
const onDemand = { isOnDemand: true, advanced: true, absent: 'unused' } as const;
const shop = { ...onDemand, since: '1.2' } as const;
const forRuns = { ...shop, group: 'Stock', bearsOn: 'runs', zeroIsValue: true } as const;
const forTerms = { ...shop, group: 'Shipping', bearsOn: 'deliveries' } as const;
const tableForRuns = { ...forRuns, measure: 'table', unit: '', absent: 'none' } as const;
const forReorder = { ...shop, group: 'Reordering', bearsOn: 'reorder' } as const;
const target = { ...forReorder, measure: 'share', unit: 'share', min: 0.01, max: HIGHEST_TARGET } as const;
const calendarTime = { ...forReorder, measure: 'duration', unit: 'days', span: 'day' } as const;
const runningTime = {
  ...shop,
  group: 'Limits',
  measure: 'duration',
  unit: 'hours',
  span: 'hour',
  per: 'run',
} as const;
const workingTime = { ...onDemand, group: 'Demand and production', measure: 'working time' } as const;
const forSchedule = { ...onDemand, group: 'Schedule', bearsOn: 'schedule' } as const;
const forLine = { ...onDemand, group: 'Line', bearsOn: 'line' } as const;

export const ROWS = {
  demand: {
    ...speed,
    label: 'Demand',
    symbols: ['λ', 'lambda', 'D'],
    absent: 'required',
    need: 'always',
  },
  productionRate: {
    ...speed,
    label: 'Production rate',
    symbols: ['P'],
    absent: 'the lot arrives at once',
  },
  daysPerYear: {
    label: 'Days per year',
    group: 'Demand and production',
    measure: 'days',
    unit: 'days',
    span: 'day',
    period: 'year',
    absent: '365',
    min: 1,
    max: 366,
  },
  hoursPerDay: {
    ...workingTime,
    label: 'Hours per day',
    span: 'hour',
    period: 'day',
    unit: 'hours',
    max: 24,
  },
  shiftsPerDay: {
    ...workingTime,
    label: 'Shifts per day',
    span: 'shift',
    period: 'day',
    unit: 'shifts',
    max: 6,
  },
  hoursPerShift: {
    ...workingTime,
    label: 'Hours per shift',
    span: 'hour',
    period: 'shift',
    unit: 'hours',
    standsInFor: 'hoursPerDay',
    max: 24,
  },
  secondsPerUnit: {
    ...onDemand,
    label: 'Seconds per unit',
    group: 'Demand and production',
    measure: 'duration',
    unit: 'seconds',
    span: 'second',
    standsInFor: 'productionRate',
  },
  cavities: {
    ...shop,
    label: 'Cavities',
    group: 'Demand and production',
    measure: 'count',
    unit: 'units',
    absent: '1',
  },
  efficiency: {
    ...shop,
    label: 'Efficiency',
    group: 'Demand and production',
    measure: 'share',
    unit: 'share',
    absent: '100%',
  },

  defectDistribution: {
    label: 'Defect distribution',
    group: 'Quality',
    measure: 'choice',
    unit: '',
    choices: DISTRIBUTIONS,
    absent: 'inferred',
  },
  defectRate: {
    ...defectRate,
    label: 'Defect rate',
    symbols: ['x'],
  },
  defectMin: {
    ...defectRate,
    label: 'Defect min',
  },
  defectMostLikely: {
    ...defectRate,
    label: 'Defect most likely',
  },
  defectMax: {
    ...defectRate,
    label: 'Defect max',
  },
  defectHistory: {
    ...defectRate,
    measure: 'history',
    label: 'Defect history',
    absent: 'unused',
    zeroIsValue: true,
  },
  yield: {
    ...onDemand,
    label: 'Yield',
    group: 'Quality',
    measure: 'share',
    unit: 'share of a lot',
    standsInFor: 'defectRate',
    min: 1 - HIGHEST_DEFECT_RATE,
  },
  lossRate: {
    ...defectRate,
    ...onDemand,
    label: 'Loss rate',
    standsInFor: 'defectRate',
  },
  scrapShare: {
    label: 'Scrap share',
    symbols: ['θ', 'theta'],
    group: 'Quality',
    measure: 'share',
    unit: 'share of defects',
  },
  reworkRate: {
    ...speed,
    group: 'Quality',
    label: 'Rework rate',
    symbols: ['P1'],
    absent: 'required if anything is reworked',
  },
  reworkFailureShare: {
    label: 'Rework failure share',
    symbols: ['θ1', 'theta1'],
    group: 'Quality',
    measure: 'share',
    unit: 'share of reworked units',
  },

  setupCost: {
    ...perUnit,
    label: 'Setup cost',
    symbols: ['K'],
    unit: 'per run',
    per: 'run',
    absent: 'required',
    need: 'always',
  },
  setupHours: {
    ...onDemand,
    label: 'Setup hours',
    group: 'Costs',
    measure: 'duration',
    unit: 'hours',
    span: 'hour',
    per: 'run',
    absent: '0',
  },
  setupCostPerHour: {
    ...onDemand,
    label: 'Setup cost per hour',
    group: 'Costs',
    measure: 'hourly cost',
    unit: 'per hour',
    standsInFor: 'setupCost',
  },
  cleanupHours: {
    ...shop,
    label: 'Cleanup hours',
    group: 'Costs',
    measure: 'duration',
    unit: 'hours',
    span: 'hour',
    per: 'run',
    absent: '0',
  },
  setupScrap: {
    ...shop,
    label: 'Setup scrap',
    group: 'Costs',
    measure: 'units',
    unit: 'units',
    absent: '0',
  },
  unitCost: {
    ...perUnit,
    label: 'Unit cost',
    symbols: ['C'],
  },
  priceUnit: {
    ...onDemand,
    label: 'Price unit',
    group: 'Costs',
    measure: 'price unit',
    unit: 'units',
    absent: '1',
  },
  priceBreaks: {
    ...shop,
    label: 'Price breaks',
    group: 'Costs',
    measure: 'table',
    unit: '',
    absent: 'one Unit cost for every lot',
    zeroIsValue: true,
  },
  sellingPrice: {
    ...perUnit,
    ...shop,
    label: 'Selling price',
    bearsOn: 'shipping',
  },
  reworkCost: {
    ...perUnit,
    label: 'Rework cost',
    symbols: ['CR'],
  },
  scrapCost: {
    ...perUnit,
    label: 'Scrap cost',
    symbols: ['CS'],
    min: -CAPS.largestNumber,
  },
  vendorHoldingCost: {
    ...holdingCost,
    label: 'Vendor holding cost',
    symbols: ['h'],
    absent: 'required',
    asRate: 'vendorHoldingRate',
    need: 'always',
  },
  buyerHoldingCost: {
    ...holdingCost,
    label: 'Buyer holding cost',
    symbols: ['h2'],
    ...requiredWithBuyer,
    asRate: 'buyerHoldingRate',
  },
  reworkHoldingCost: {
    ...holdingCost,
    label: 'Rework holding cost',
    symbols: ['h1'],
    asRate: 'reworkHoldingRate',
  },
  vendorHoldingRate: {
    ...holdingRate,
    label: 'Vendor holding rate',
  },
  buyerHoldingRate: {
    ...holdingRate,
    label: 'Buyer holding rate',
    bearsOn: 'shipping',
  },
  reworkHoldingRate: {
    ...holdingRate,
    label: 'Rework holding rate',
  },
  holdingCost: {
    ...holdingCost,
    ...onDemand,
    label: 'Holding cost',
    standsInFor: 'vendorHoldingCost',
    asRate: 'holdingRate',
  },
  holdingRate: {
    ...holdingRate,
    ...onDemand,
    label: 'Holding rate',
    standsInFor: 'vendorHoldingCost',
  },

  shipmentCost: {
    group: 'Shipping',
    measure: 'money',
    label: 'Shipment cost',
    symbols: ['K1'],
    unit: 'per shipment',
    per: 'shipment',
    ...requiredWithBuyer,
  },
  buyerOrderCost: {
    ...shop,
    group: 'Shipping',
    measure: 'money',
    label: 'Buyer order cost',
    unit: 'per shipment',
    per: 'shipment',
    absent: '0',
    bearsOn: 'shipping',
  },
  deliveryCost: {
    ...perUnit,
    group: 'Shipping',
    label: 'Delivery cost',
    symbols: ['CT'],
  },
  policy: {
    label: 'Policy',
    group: 'Shipping',
    measure: 'choice',
    unit: '',
    choices: POLICY_CHOICES,
    absent: 'early; to stock if there is no Shipment cost and no Buyer holding cost',
  },
  method: {
    label: 'Method',
    group: 'Shipping',
    measure: 'choice',
    unit: '',
    choices: METHODS,
    absent: 'published',
  },

  minLot: {
    ...lotLimit,
    label: 'Min lot',
    asTime: 'minRunHours',
    role: 'floor',
  },
  maxLot: {
    ...lotLimit,
    label: 'Max lot',
    asTime: 'maxRunHours',
    role: 'ceiling',
  },
  minRunHours: {
    ...runningTime,
    label: 'Min run hours',
    standsInFor: 'minLot',
    role: 'floor',
  },
  maxRunHours: {
    ...runningTime,
    label: 'Max run hours',
    standsInFor: 'maxLot',
    role: 'ceiling',
  },
  lotMultiple: {
    ...lotLimit,
    label: 'Lot multiple',
    role: 'floor',
  },
  shelfLifeDays: {
    ...onDemand,
    label: 'Shelf life days',
    group: 'Limits',
    measure: 'duration',
    unit: 'days',
    span: 'day',
    absent: 'no limit',
    role: 'ceiling',
  },
  remainingShelfLife: {
    ...shop,
    label: 'Remaining shelf life',
    group: 'Limits',
    measure: 'duration',
    unit: 'days',
    span: 'day',
    absent: '0',
    asRate: 'remainingShelfLifeShare',
  },
  remainingShelfLifeShare: {
    ...shop,
    label: 'Remaining shelf life share',
    group: 'Limits',
    measure: 'share',
    unit: 'share',
    max: 0.9999,
  },
  maxInstallments: {
    ...installmentCount,
    group: 'Limits',
    label: 'Max installments',
    absent: 'no limit',
    bearsOn: 'shipping',
    role: 'ceiling',
  },
  maxShipmentSize: {
    ...lotLimit,
    label: 'Max shipment size',
    bearsOn: 'shipping',
    role: 'ceiling',
  },
  fixedLotSize: {
    ...lotLimit,
    label: 'Fixed lot size',
    absent: 'optimised',
    role: 'pin',
  },
  fixedInstallments: {
    ...installmentCount,
    group: 'Limits',
    label: 'Fixed installments',
    absent: 'optimised',
    max: MOST_INSTALLMENTS,
    bearsOn: 'shipping',
    role: 'pin',
  },

  currentLotSize: {
    ...lotLimit,
    group: 'Today',
    label: 'Current lot size',
    absent: 'unused',
    role: 'current',
  },
  currentInstallments: {
    ...installmentCount,
    group: 'Today',
    label: 'Current installments',
    absent: 'unused',
    max: MOST_INSTALLMENTS,
    bearsOn: 'shipping',
    role: 'current',
  },

  wholeUnits: {
    ...forSchedule,
    label: 'Whole units',
    measure: 'choice',
    unit: '',
    choices: YES_OR_NO,
    absent: 'no',
  },
  workingWeek: {
    ...forSchedule,
    label: 'Working week',
    span: 'day',
    period: 'week',
    measure: 'working time',
    unit: 'days',
    absent: 'every day',
    min: 5,
    max: 7,
    isWhole: true,
  },
  holidays: {
    ...forSchedule,
    label: 'Holidays',
    measure: 'table',
    unit: 'dates',
    absent: 'none',
  },

  ranges: {
    ...shop,
    label: 'Ranges',
    group: 'Today',
    measure: 'table',
    unit: '',
    absent: 'every input moves by the swing',
    zeroIsValue: true,
    bearsOn: 'tornado',
  },
  item: {
    ...forLine,
    label: 'Item',
    measure: 'text',
    unit: '',
    absent: 'the column that tells the items apart, else the row',
    bearsOn: 'names',
  },
  description: {
    ...forLine,
    label: 'Description',
    measure: 'text',
    unit: '',
    absent: 'none',
    bearsOn: 'names',
    since: '1.2',
  },
  customer: {
    ...forLine,
    label: 'Customer',
    measure: 'text',
    unit: '',
    absent: 'one customer for all',
    bearsOn: 'deliveries',
    since: '1.2',
  },
  deliveriesPerYear: {
    ...forTerms,
    label: 'Deliveries per year',
    measure: 'frequency',
    unit: 'per year',
    absent: 'today’s terms are not compared',
  },
  freightPaidBy: {
    ...forTerms,
    label: 'Freight paid by',
    measure: 'choice',
    unit: '',
    choices: PARTIES,
    absent: 'vendor',
  },
  line: {
    ...forLine,
    label: 'Line',
    measure: 'text',
    unit: '',
    absent: 'all on one line',
  },
  maxLineLoad: {
    ...forLine,
    label: 'Max line load',
    measure: 'share',
    unit: 'share',
    absent: '100%',
  },
  basePeriodDays: {
    ...forLine,
    label: 'Base period days',
    measure: 'duration',
    unit: 'days',
    span: 'day',
    absent: 'optimised',
  },
  reworkPlace: {
    ...forLine,
    label: 'Rework place',
    measure: 'choice',
    unit: '',
    choices: REWORK_PLACES,
    absent: 'line',
  },

  onHand: {
    ...onDemand,
    label: 'On hand',
    group: 'Stock',
    measure: 'units',
    unit: 'units',
    absent: 'required for a run plan. A blank cell is 0',
    min: -CAPS.largestNumber,
    zeroIsValue: true,
    bearsOn: 'runs',
    since: '1.2',
  },
  safetyStock: {
    ...forRuns,
    label: 'Safety stock',
    measure: 'units',
    unit: 'units',
    absent: '0',
  },
  safetyDays: {
    ...forRuns,
    label: 'Safety days',
    measure: 'duration',
    unit: 'days',
    span: 'day',
    absent: '0',
  },
  earliestStart: {
    ...forRuns,
    label: 'Earliest start',
    measure: 'date',
    unit: 'date',
    absent: 'any date',
    zeroIsValue: false,
  },
  family: {
    ...forLine,
    label: 'Family',
    measure: 'text',
    unit: '',
    absent: 'none',
    bearsOn: 'runs',
    since: '1.2',
  },
  forecast: {
    ...tableForRuns,
    label: 'Forecast',
  },
  orders: {
    ...tableForRuns,
    label: 'Orders',
  },
  firmRuns: {
    ...tableForRuns,
    label: 'Firm runs',
  },
  changeovers: {
    ...tableForRuns,
    label: 'Changeovers',
    absent: 'each item’s own setup',
  },
  calendar: {
    ...tableForRuns,
    label: 'Calendar',
  },
  runningNow: {
    ...tableForRuns,
    label: 'Running now',
    absent: 'the first run takes its own setup',
  },

  fillRate: {
    ...target,
    label: 'Fill rate',
    absent: 'a reorder point needs this or a Service level',
  },
  serviceLevel: {
    ...target,
    label: 'Service level',
    absent: 'a reorder point needs this or a Fill rate',
  },
  leadTime: {
    ...calendarTime,
    label: 'Lead time',
    absent: 'required for a reorder point',
    needsUnit: true,
    zeroIsValue: true,
  },
  leadTimeDeviation: {
    ...calendarTime,
    label: 'Lead time deviation',
    absent: '0',
    needsUnit: true,
  },
  demandDeviation: {
    ...forReorder,
    label: 'Demand deviation',
    measure: 'deviation',
    unit: 'units per week',
    absent: 'from the Demand history',
    needsUnit: true,
    zeroIsValue: true,
  },
  reviewDays: {
    ...calendarTime,
    label: 'Review days',
    absent: 'all the time, or once in each period of the Demand history',
  },
  demandHistory: {
    ...forReorder,
    label: 'Demand history',
    measure: 'table',
    unit: '',
    absent: 'none',
    zeroIsValue: true,
  },
} as const satisfies Record<string, Description>;
