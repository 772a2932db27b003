/** What the reference says of each function beyond its metadata. The tests run every example. */

export interface Example {
  /** The arguments, where A1:B16 is the paper's example and D1:J4 is `LINE_TABLE`. */
  readonly call: string;
  /** How one row of the result starts. Numbers are right to the digits shown. */
  readonly row: readonly (string | number)[];
}

export const LINE_TABLE = [
  ['Item', 'Demand', 'Production rate', 'Setup cost', 'Setup hours', 'Holding cost', 'Hours per day'],
  ['Lid', 60000, 200000, 100, 4, 1, 8],
  ['Base', 10000, 100000, 400, 8, 2, 8],
  ['Clip', 5000, 100000, 300, 2, 0.5, 8],
];

const TWO_WEEKS = 'D1:J4, "2027-03-01", 2, "Line", "Press", "Working week", 5, "On hand", 1000';

export const ENTRIES: Readonly<
  Record<string, { readonly notes?: string; readonly examples: readonly Example[] }>
> = {
  OPTQ: {
    notes: 'The lot is not rounded unless `Lot multiple` is set.',
    examples: [
      { call: 'A1:B16', row: [3049.06] },
      { call: 'A1:B16, "Policy", "after rework"', row: [2345.81] },
      { call: 'A1:B16, "Lot multiple", 250, "Max shipment size", 500', row: [1750] },
    ],
  },
  OPTN: { examples: [{ call: 'A1:B16, "Buyer holding cost", {20,80}', row: [1, 5] }] },
  EXPECTEDCOST: {
    notes:
      '`lotSize` and `installments` act as `Fixed lot size` and `Fixed installments`. `Max shipment size` still holds.',
    examples: [
      { call: 'A1:B16', row: [452517] },
      { call: 'A1:B16, 2896, 4', row: [452538] },
    ],
  },
  RESULT: {
    notes: 'The names are listed under [Results](#results).',
    examples: [{ call: 'A1:B16, "Shipments"', row: [6] }],
  },
  PLAN: {
    notes:
      'Names run down the side for a block, and along a header row for a table. A case without a plan has the reason in `Notes`.',
    examples: [{ call: 'A1:B16', row: ['Installments', 5] }],
  },
  ITEMS: {
    notes:
      'Columns `Item`, `Lot size`, `Installments`, `Shipments`, `Cycle days`, `Runs per year`, `Cost`, `Controllable cost`, `Saving`, `Policy`, `Binding limit` and `Notes`. The row under the header is `Total`, and holds the notes that all items share. Rows of the table that are no item are left out. An item without a plan has `no plan` as its lot size and the reason in `Notes`, so no cell is an error.',
    examples: [{ call: 'A1:B16', row: ['Item 1', 3049, 5, 6] }],
  },
  BREAKDOWN: {
    notes:
      'Columns `Cost`, `Per year` and `Share`. Rows: Production, Rework, Scrap, Setup, Shipments, Delivery, Vendor holding, Rework holding, Buyer holding and Total.',
    examples: [{ call: 'A1:B16', row: ['Total', 452517, 1] }],
  },
  COEFFICIENTS: {
    notes:
      'Rows `β1` to `β5`, then `Continuous Q` and `Continuous n` by Eq. (15) and (17), which ignore limits.',
    examples: [{ call: 'A1:B16', row: ['Continuous Q', 2975] }],
  },
  SCHEDULE: {
    notes:
      'Columns `Cycle`, `Event`, `Day` and `Quantity`, and `Date` if a start date is given. `Day` counts from 0. ' +
      'The quantity is the lot for `Run starts`, the good units so far for `Run ends` and `Rework ends`, and the load for a `Shipment`. ' +
      'Without rework there is no `Rework ends`, and a plan to stock has no `Shipment`. ' +
      'If `Days per year` is below 360, `Day` counts working days and `Date` spreads them over a year of 365. ' +
      '`Whole units` makes every quantity whole, and gives #N/A if the limits allow no such schedule. ' +
      '`Working week` and `Holidays` put every date on an open day. [The model](model.md#schedules) has the rules for both.',
    examples: [
      { call: 'A1:B16, "2027-03-01"', row: [1, 'Run starts', 0, 3049, 46447] },
      {
        call: 'A1:B16, "2027-03-06", 1, "Whole units", "yes", "Working week", 5',
        row: [1, 'Run starts', 0, 3049, 46454],
      },
    ],
  },
  STOCK: {
    notes:
      'Columns `Day`, `Vendor` (good units), `Defective` (waiting for rework or in it), `Scrap` and `Buyer`, at the mean defect rate. ' +
      'Each row is a corner of the curves, and a shipment is two rows with the same day.',
    examples: [{ call: 'A1:B16', row: [348.2, 0, 0, 0] }],
  },
  TORNADO: {
    notes:
      'Columns `Input`, `Low`, `High`, `Result at low`, `Result at high` and `Swing`, widest first. It moves each input that is set, ' +
      'apart from choices, counts, `Days per year` and today’s plan. A side without a plan is an error, and the swing is then measured from today’s result.',
    examples: [{ call: 'A1:B16', row: ['Unit cost', 90, 110, 420558, 484476, 63918] }],
  },
  BREAKEVEN: {
    notes:
      'Where the result jumps, it gives the first value that reaches or passes the target. The answer is per year unless `input` names a period, ' +
      'as in "Demand per month". If no value will do, it gives #N/A with the span that the result covers.',
    examples: [{ call: 'A1:B16, "Shipment cost", "Installments", 6', row: [1645] }],
  },
  SIMULATE: {
    notes:
      'Rows `Mean cost` and `Standard error`, then the 5th, 50th and 95th percentile of yearly cost, good units and cycle days. ' +
      'A cycle’s yearly cost is its cost over its length. The mean is all cost over all time, so it tends to `Exact cost`. The seed is 1 if left out.',
    examples: [{ call: 'A1:B16, 100, 1, "Defect rate", 0', row: ['Mean cost', 413180.47] }],
  },
  CHECK: {
    notes: 'Columns `Finding`, `Label` and `Detail`. It lists up to 1,000 problems.',
    examples: [
      {
        call: 'A1:B16, "Weekly demand", 60',
        row: ['Converted', 'Weekly demand', 'Per week, so multiplied by 52.'],
      },
    ],
  },
  EXAMPLE: { examples: [{ call: '', row: ['Demand', 3100] }] },
  EOQ: {
    examples: [
      { call: '1300, 8, 0.225', row: [304.05] },
      { call: '1300, 8, 0.225, 5', row: [310.81] },
    ],
  },
  EPQ: { examples: [{ call: '1300, 2000, 8, 0.225', row: [513.93] }] },
  LINEPLAN: {
    notes:
      'A row for each row of the table, with the columns `Item`, `Line`, `Lot size`, `Installments`, `Cycle days`, `First day`, `Slot days`, ' +
      '`Opening stock`, `Cost`, `Cost alone` and `Notes`. [Lines](line.md#results) explains them.',
    examples: [{ call: 'D1:J4, "Line", "Press"', row: ['Lid', 'Press', 3586, 0, 21.8] }],
  },
  LINES: {
    notes:
      'A row for each line, with the columns `Line`, `Items`, `Cost`, `Controllable cost`, `Lower bound`, `Gap`, `Common cycle`, ' +
      '`Base period days`, `Wheel days`, `Load`, `Load alone`, `Load at worst` and `Notes`. [Lines](line.md#results) explains them.',
    examples: [{ call: 'D1:J4, "Line", "Press"', row: ['Press', 3, 7948, 7948, 7887, 0.0078] }],
  },
  LINESCHEDULE: {
    notes:
      'A row for each run, in order of line and time, with the columns `Line`, `Item`, `Lot size`, `Setup starts`, `Run starts` and `Line free`. ' +
      'Without a start date the times are working days from 0. It lists at least one turn.',
    examples: [
      {
        call: 'D1:J4, "2027-03-01", 0, "Line", "Press"',
        row: ['Press', 'Lid', 3586, 46447, 46447.5, 46454.04],
      },
    ],
  },
  RUNS: {
    notes:
      'A row for each run, in order of line and time, with the columns `Line`, `Item`, `Lot size`, `Good units`, `Setup starts`, `Run starts`, `Line free`, ' +
      '`Lasts until` and `Notes`. [The run plan](runs.md#what-do-i-run-next) explains them.',
    examples: [{ call: TWO_WEEKS, row: ['Press', 'Lid', 1307.7] }],
  },
  MPS: {
    notes:
      'The columns `Item` and `Measure`, and then one for each week, headed by its first date. Each item has the rows `Demand`, `Made`, `Closing stock` and ' +
      '`Lowest stock`. [The run plan](runs.md#what-will-my-stock-be) explains them.',
    examples: [{ call: TWO_WEEKS, row: ['Base', 'Closing stock', 807.7, 615.4] }],
  },
  LOADS: {
    notes:
      'The columns `Line` and `Measure`, and then the weeks of `MPS`. Each line has the rows `Hours`, `Running`, `Changeovers` and `Load`, and a row `Left out` if one of its items is wrong. ' +
      '[The run plan](runs.md#how-full-is-the-line) explains them.',
    examples: [{ call: TWO_WEEKS, row: ['Press', 'Hours', 40, 40] }],
  },
  OUTLOOK: {
    notes:
      'A row for each line, with the columns `Line`, `Runs`, `Cost`, `Cost by rule`, `Changeover hours`, `Load`, `Items short`, `First short`, `Extra hours` ' +
      'and `Notes`. [The run plan](runs.md#will-anything-run-short) explains them.',
    examples: [{ call: TWO_WEEKS, row: ['Press', 1, 197.8] }],
  },
  RUNSHEET: {
    notes:
      '[The run plan](runs.md#which-sheets-does-the-pane-write) lists the columns of each part. `Run list` has empty rows between its lines, so that each starts a page. ' +
      '`Load notes in 6 rows` gives the sentences at the top of that sheet in a column of that length, or why there is no plan, and the other two parts have such notes too. ' +
      'For formulas of your own, prefer `RUNS`, `MPS`, `LOADS` and `OUTLOOK`.',
    examples: [
      {
        call: TWO_WEEKS.replace('"2027-03-01", 2', '"Run list", "2027-03-01", 2, "06:00"'),
        row: ['Press', 'Lid'],
      },
    ],
  },
  TOTAL: {
    notes:
      'A change with several values is a side of a grid, however many rows the table has. An item without a plan makes the total an error that names it. ' +
      '[What-ifs for a plant](what-if.md#one-total) explains each result.',
    examples: [
      { call: 'D1:J4, "Cost"', row: [7887] },
      { call: 'D1:J4, "Runs per year", "Setup cost factor", {1,0.25}', row: [21.2, 42.4] },
    ],
  },
  COMPARE: {
    notes:
      'A column for `Base` and one for each scenario, under a header row. The rows are the eight results of `TOTAL`, `Cost of keeping the lots`, `Payback months`, ' +
      '`Plan cost`, `Changeover hours`, `Items short`, `First short`, `Extra hours` and `Notes`. [What-ifs for a plant](what-if.md#scenarios-in-a-formula) explains them.',
    examples: [
      {
        call: 'D1:J4, {"","Quick";"Setup cost factor",0.25;"Investment",2000}',
        row: ['Payback months', '', 6.1],
      },
    ],
  },
  TERMS: {
    notes:
      'For each customer, the rows `Today`, `Best for both`, `Best for the vendor` and `Best for the buyer`, and a row `Offer` for each count in `deliveries`. ' +
      'Columns `Customer`, `Terms`, `Deliveries per year`, `Trucks`, `Vendor cost`, `Buyer cost`, `Total`, `Least surcharge`, `Most surcharge` and `Notes`. ' +
      '[Delivery terms](deliveries.md#what-does-each-party-pay) explains them.',
    examples: [
      { call: 'D1:J4, 52, "Buyer holding cost", 2, "Customer", "Acme"', row: ['Acme', 'Offer', 52, 1] },
    ],
  },
  DELIVERIES: {
    notes:
      'A row for each item, with the columns `Item`, `Customer`, `Deliveries per year`, `Delivery size`, `Deliveries per lot`, `Lot size`, `Vendor cost`, `Buyer cost` and `Notes`. ' +
      '[Delivery terms](deliveries.md#what-do-i-make-and-send) explains them.',
    examples: [
      {
        call: 'D1:J4, "Buyer holding cost", 2, "Deliveries per month", 1',
        row: ['Lid', '', 12, 5000, 1, 5000],
      },
    ],
  },
  REORDER: {
    notes:
      'A row for each item, with the columns `Item`, `Lot size`, `Safety stock`, `Reorder point`, `Fill rate`, `Safety cost`, `Tested fill rate` and `Notes`. ' +
      '[Safety stock](reorder.md#what-does-lotreorder-give) explains them.',
    examples: [
      {
        call: 'D1:J4, "Fixed lot size", 10000, "Service level", 0.5, "Lead time (months)", 1, "Demand deviation per week", 300',
        row: ['Lid', 10000, 0, 5000],
      },
    ],
  },
  CAPTION: {
    notes:
      '`Still needed` names the inputs that the pane waits for before it shows a plan, and is empty if there are none. A blank cost is one of them, though a typed 0 is not. ' +
      '`No plan` says why the pane shows no plan, and is empty if it shows one. `Problem` gives the first case of a grid that has no plan, and `No effect` names an axis that changes nothing. ' +
      'With the change `"Only"`, `Item` gives that item’s name and description, and `Today` gives its own amount of the first input that is changed after `"Only"`. ' +
      '`Destination` is `To my own stock` or `To a buyer`. `Inputs` lists the inputs that count, in your own units, and `Inputs in 12 rows` keeps that list to a fixed size. ' +
      '`Shared inputs` lists the values in a table’s [matches](storage.md#matches-format-versions-1-and-2), and `Descriptions` gives a column to stand beside `ITEMS`. `Investments` gives a row with the investment of each scenario in a range for `COMPARE`. ' +
      '`Item plans` gives the list of the Lots view’s sheet. `Item plans with Description, Line, Current lot size, Shipments` adds those columns, or any of them. ' +
      '`Reorder points` gives the list of the Stock view’s sheet: the figures of `REORDER`, with each item’s description, unit and value. ' +
      'A later release may word the sentences differently.',
    examples: [
      {
        call: 'A1:B16, "Still needed", "", "Defect distribution", "pert"',
        row: ['Still needed: Defect most likely.'],
      },
      { call: 'A1:B16, "Destination"', row: ['To a buyer'] },
    ],
  },
};
