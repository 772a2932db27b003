/** What the pane and the reference say of each input. It stands apart so that the functions' file need not carry it. */
import type { InputKey } from './catalogue';

export const HELP: Readonly<Record<InputKey, string>> = {
  demand: 'How many good units are used or sold.',
  productionRate: 'How fast the line makes units while it runs, good or not.',
  daysPerYear: 'Turns years into days, and daily rates into yearly ones.',
  hoursPerDay: 'How long the line works on a working day. Rates per second, minute and hour need it.',
  shiftsPerDay: 'Rates per shift need it.',
  hoursPerShift: 'With Shifts per day, in place of Hours per day.',
  secondsPerUnit: 'The line’s cycle time, in place of Production rate.',
  cavities: 'The units made in one cycle. It divides a cycle time, and is unused beside a Production rate.',
  efficiency:
    'The share of its rate that the line really makes: OEE without the yield. It multiplies Production rate.',
  defectDistribution: 'How the defect rate varies from lot to lot.',
  defectRate: 'The defective share, if it is the same in every lot.',
  defectMin: 'The defective share of the best lot.',
  defectMostLikely: 'The most common defective share, for a triangular or PERT distribution.',
  defectMax: 'The defective share of the worst lot.',
  defectHistory:
    'The defective shares of past lots, each as likely as the next. Given only as a change, whose range is taken whole.',
  yield:
    'The good share, in place of Defect rate. Without a Scrap share or a Rework rate, all defects are scrapped.',
  lossRate: 'The share that is lost for good, in place of Defect rate. Nothing is reworked.',
  scrapShare: 'The defects that are scrapped at once. The rest are reworked.',
  reworkRate: 'How fast defects are reworked after the run.',
  reworkFailureShare: 'The reworked units that fail and are scrapped after all.',
  setupCost: 'What it costs to start one run, however large.',
  setupHours: 'How long the line stands still for a run.',
  setupCostPerHour: 'With Setup hours, in place of Setup cost.',
  cleanupHours: 'How long the line is cleaned for a run. It adds to Setup hours, in time and in cost.',
  setupScrap:
    'The units lost at each start. They take line time, cost Unit cost plus Scrap cost, and are not counted in the lot.',
  unitCost: 'To make and inspect one unit.',
  priceBreaks:
    'A table of lower costs for larger lots, each with a From quantity, a Unit cost and, for a table of items, an Item. Given only as a change, whose range is taken whole. Wheels, run plans and delivery terms refuse it.',
  priceUnit: 'Unit cost is for so many units.',
  sellingPrice: 'What the buyer pays for one unit. Buyer holding rate applies to it, in place of Unit cost.',
  reworkCost: 'To rework one unit.',
  scrapCost: 'To dispose of one unit. Negative if scrap is sold.',
  vendorHoldingCost: 'To keep one unit at the plant for a year.',
  buyerHoldingCost: 'To keep one unit at the buyer for a year.',
  reworkHoldingCost: 'To keep one unit in the rework queue for a year.',
  vendorHoldingRate: 'In place of Vendor holding cost.',
  buyerHoldingRate: 'In place of Buyer holding cost.',
  reworkHoldingRate: 'In place of Rework holding cost.',
  holdingCost: 'In place of Vendor holding cost, where there is no buyer or only the buyer’s is given.',
  holdingRate: 'In place of Holding cost.',
  shipmentCost: 'What it costs to send one shipment, however large.',
  buyerOrderCost: 'What it costs the buyer to order and receive one shipment. It adds to Shipment cost.',
  deliveryCost: 'To deliver one unit, on top of the shipment.',
  policy:
    'Ship early, after rework or at a steady pace, or make to stock. Best is the cheaper of the first two, and any of the first three.',
  method: 'Published follows the paper’s equations. Exact also counts how much the defect rate varies.',
  minLot: 'The smallest run that is allowed. It may be given in hours of running.',
  maxLot: 'The largest run that is allowed. It may be given in hours of running.',
  minRunHours: 'The shortest time that the line may run for one lot, in place of Min lot.',
  maxRunHours: 'The longest time that the line may run for one lot, in place of Max lot.',
  lotMultiple: 'Lots come in steps of this size, such as one pallet.',
  shelfLifeDays: 'A lot must be used up within so many calendar days.',
  remainingShelfLife:
    'The calendar days that the customer must have left. They come off Shelf life days. A percentage, or a plain number below 1, is a share of it.',
  remainingShelfLifeShare:
    'The share of Shelf life days that the customer must have left, in place of Remaining shelf life.',
  maxInstallments: 'The most equal shipments of a lot. An early shipment is not counted.',
  maxShipmentSize: 'The most that one shipment can carry.',
  fixedLotSize: 'Pins the lot size, over Min lot, Max lot, Lot multiple and Shelf life days.',
  fixedInstallments: 'Pins the installments, over Max installments.',
  currentLotSize: 'What you make per run today, to see the saving.',
  currentInstallments: 'How many equal shipments of a lot you send today. An early shipment is not counted.',
  wholeUnits:
    'Makes the lot and each load in a schedule whole, without letting the buyer run short. Costs stay those of the model.',
  workingWeek: '5, 6 or 7 days from Monday. With it, a schedule’s dates are working days.',
  holidays: 'The days on which the plant is closed. Given only as a change, whose range is taken whole.',
  ranges:
    'A table of inputs, each with a low and a high value, between which TORNADO moves it. Given only as a change, whose range is taken whole.',
  item: 'The item’s name.',
  description: 'What the item is, in words. The pane’s sheets show it beside the item’s name.',
  customer: 'Items with the same text go to one buyer.',
  deliveriesPerYear: 'How often the customer gets a delivery today. It may be given per week or per month.',
  freightPaidBy: 'Who pays for the trucks of a delivery.',
  line: 'Items with the same text share a line.',
  maxLineLoad: 'The most of each period of a wheel that may be planned.',
  basePeriodDays: 'Pins the base period of a wheel, in working days, as for a weekly rhythm.',
  reworkPlace: 'Whether rework takes the line’s time, or is done on a bench beside it.',
  onHand: 'Good units in stock at the start of a run plan. A negative number is a backlog.',
  safetyStock: 'The least stock that a run plan keeps.',
  safetyDays:
    'The least stock that a run plan keeps, in working days of the item’s mean demand. Beside a Safety stock, the larger holds.',
  earliestStart: 'No run of the item starts before this date, as when its material is late.',
  family: 'Items with the same text change over alike.',
  forecast:
    'A table of each item’s demand by day, week or month. Given only as a change, whose range is taken whole.',
  orders:
    'A table of open orders, each with an item, a date and a quantity. Given only as a change, whose range is taken whole.',
  firmRuns:
    'A table of the runs that are already decided, each with an item, a lot size and perhaps a date. Given only as a change, whose range is taken whole.',
  changeovers:
    'A table of the time or the cost to change from one item or family to another. Given only as a change, whose range is taken whole.',
  calendar:
    'A table of other hours per day from one date to another, as for a stop or a third shift. Given only as a change, whose range is taken whole.',
  runningNow:
    'The item that each line is set up for at the start: one name, or a range of them. Given only as a change.',
  fillRate:
    'The share of demand to serve from stock. Beside a Service level, the one that takes more stock holds.',
  serviceLevel: 'The chance that no shortage occurs between one run and the next.',
  leadTime:
    'The time from the decision to start a run to its first good units. It needs a unit, and its days are calendar days unless the label says working days.',
  leadTimeDeviation: 'The standard deviation of the lead time. It needs a unit of time.',
  demandDeviation:
    'The standard deviation of the demand in one period. It needs its period, as in Demand deviation per week.',
  reviewDays: 'The calendar days between two looks at the stock.',
  demandHistory:
    'A table of each item’s past demand by day, week or month, or of its dated sales. Given only as a change, whose range is taken whole.',
};
