/** The calls of the library whose answers are on record. */

const planWith =
  (changes) =>
  ({ plan, example }) =>
    plan({ ...example, ...changes });

const TO_STOCK = { demand: 48000, setupCost: 180, holdingCost: 2 };
const toStockWith =
  (changes) =>
  ({ plan }) =>
    plan({ ...TO_STOCK, ...changes });

const SHOP = { productionRate: 100000, setupHours: 4, hoursPerDay: 8, holdingCost: 1 };
const LID = { ...SHOP, item: 'Lid', demand: 40000, setupCost: 100 };
const BASE = { ...SHOP, item: 'Base', demand: 10000, setupCost: 400 };
const lineWith =
  (changes, options?) =>
  ({ planLine }) =>
    planLine(
      [
        { ...LID, ...changes },
        { ...BASE, ...changes },
      ],
      options,
    );

/** So many items that the search has to pause, and so looks at its signal. */
const CROWD = Array.from({ length: 100 }, (_, at) => ({
  ...SHOP,
  demand: 100 + 13 * at,
  setupCost: 20 + ((37 * at) % 400),
}));

export const PROGRAMS = {
  example: ({ example }) => example,
  'plan of the example': planWith({}),
  'plan after rework, exact': planWith({ policy: 'after rework', method: 'exact' }),
  'plan by the best policy': planWith({ policy: 'best', productionRate: 6500, daysPerYear: 250 }),
  'plan with a fixed rate': planWith({ defectMin: undefined, defectMax: undefined, defectRate: 0.1 }),
  'plan with a PERT distribution': planWith({ defectDistribution: 'pert', defectMostLikely: 0.05 }),
  'plan with a history': planWith({ defectHistory: [0.02, 0, 0.2] }),
  'plan with holding rates': planWith({
    vendorHoldingCost: undefined,
    buyerHoldingCost: undefined,
    reworkHoldingCost: undefined,
    vendorHoldingRate: 0.2,
    buyerHoldingRate: 0.5,
    reworkHoldingRate: 0.3,
  }),
  'plan with a rate over the example’s range': planWith({ defectRate: 0.1 }),
  'plan with a holding rate over the example’s cost': planWith({ vendorHoldingRate: 0.2 }),
  'plan with limits': planWith({
    minLot: 500,
    maxLot: 4000,
    lotMultiple: 250,
    maxShipmentSize: 500,
    maxInstallments: 6,
  }),
  'plan that is fixed': planWith({ fixedLotSize: 2896, fixedInstallments: 4 }),
  'plan against today’s': planWith({ currentLotSize: 5000, currentInstallments: 2 }),
  'plan with a negative demand': planWith({ demand: -1 }),
  'plan without a setup cost': planWith({ setupCost: undefined }),
  'plan with NaN': planWith({ unitCost: NaN }),
  'plan with an unknown key': planWith({ colour: 3 }),
  'plan with a list of demands': planWith({ demand: [1000, 2000] }),
  'plan on a line that is too slow': planWith({ productionRate: 3000 }),
  eoq: ({ eoq }) => eoq(1300, 8, 0.225),
  'eoq with backorders': ({ eoq }) => eoq(1300, 8, 0.225, 5),
  'eoq with a negative demand': ({ eoq }) => eoq(-1, 8, 0.225),
  epq: ({ epq }) => epq(1300, 2000, 8, 0.225),
  'epq with backorders': ({ epq }) => epq(1300, 2000, 8, 0.225, 5),
  'epq on a line that is too slow': ({ epq }) => epq(1300, 1000, 8, 0.225),
  'plan at a steady pace': planWith({ policy: 'steady' }),
  'plan by any policy': planWith({ policy: 'any', method: 'exact' }),
  'plan to stock': planWith({ policy: 'to stock' }),
  'plan from three numbers': toStockWith({}),
  'plan with a cycle time and shifts': toStockWith({
    secondsPerUnit: 120,
    shiftsPerDay: 2,
    hoursPerShift: 8,
  }),
  'plan with setup hours': toStockWith({ setupCost: undefined, setupHours: 3, setupCostPerHour: 80 }),
  'plan with a yield': toStockWith({ yield: 0.9, unitCost: 4 }),
  'plan with a loss rate': toStockWith({ lossRate: 0.08, unitCost: 4 }),
  'plan with a price unit': toStockWith({
    holdingCost: undefined,
    holdingRate: 0.25,
    unitCost: 400,
    priceUnit: 100,
  }),
  'plan with a shelf life': toStockWith({ shelfLifeDays: 10 }),
  'plan with a schedule’s inputs': toStockWith({
    item: 'Cap',
    wholeUnits: 'yes',
    workingWeek: 5,
    daysPerYear: 250,
    holidays: ['2027-03-01'],
  }),
  'line of two items': lineWith({}),
  'line without names': lineWith({ item: undefined }),
  'line for more days': lineWith({ line: 'Press' }, { days: 200 }),
  'line with a load and a base period': lineWith({ maxLineLoad: 0.9, basePeriodDays: 20, daysPerYear: 250 }),
  'line with rework on a bench': lineWith({ defectMax: 0.1, reworkRate: 50000, reworkPlace: 'bench' }),
  'line with buyers': lineWith({ buyerHoldingCost: 3, shipmentCost: 40, policy: 'any' }),
  'line with a signal that stays quiet': lineWith({}, { signal: { aborted: false } }),
  'line that is cancelled': ({ planLine }) => planLine(CROWD, { signal: { aborted: true } }),
  'line whose limits leave no wheel': lineWith({ maxLot: 10 }),
  'line with a negative demand': lineWith({ demand: -1 }),
  'line without items': ({ planLine }) => planLine([]),
  'line that is two lines': ({ planLine }) =>
    planLine([
      { ...LID, line: 'Press' },
      { ...BASE, line: 'Lathe' },
    ]),
  'runs from stock': ({ planRuns }) =>
    planRuns([{ ...LID, onHand: 900, workingWeek: 5 }], { startDate: '2027-03-01', weeks: 2 }),
  'total cost with more demand': ({ total }) =>
    total([LID, BASE], 'cost', { changes: { demandFactor: 1.2 } }),
  'comparison of an investment': ({ compare }) =>
    compare([LID, BASE], [{ name: 'Quicker', changes: { setupCostFactor: 0.5 }, investment: 900 }]),
  'terms with an offer': ({ planDeliveries }) =>
    planDeliveries([{ ...LID, buyerHoldingCost: 6, shipmentCost: 150 }], { deliveries: [52] }),
  'reorder point for a fill rate': ({ planReorder }) =>
    planReorder([{ ...LID, fillRate: 0.995, leadTimeDays: 10, demandDeviationPerWeek: 200 }]),
};
