/** In every function, a factor or an @ gives what the same edit gives when it is typed into the table. */
import { INPUTS, isSideTable } from '../../../src/core/inputs/catalogue/catalogue';
import { CellError, LOT, metadata } from '../../support/excel-runtime';
import { drawsOf, MONDAY } from '../../support/runs/seeded';

const NAMES = [
  { Item: 'Lid', Line: 'Press 1', Family: 'Light', Customer: 'Acme' },
  { Item: 'Tub', Line: 'Press 1', Family: 'Dark', Customer: 'Zed' },
  { Item: 'Cap', Line: 'Press 2', Family: 'Dark', Customer: 'Acme' },
  { Item: 'Jar', Line: 'Press 2', Family: 'Light', Customer: 'Zed' },
];
const SHOP = {
  'Demand per month': 800,
  'Days per year': 240,
  'Working week': 5,
  'Unit cost': 8,
  'On hand': 200,
  'Setup hours': 2,
};
const PLAIN = {
  ...SHOP,
  'Production rate per hour': 40,
  'Hours per day': 8,
  'Setup cost': 96,
  'Vendor holding cost': 2,
};
const BUYER = { 'Shipment cost': 20, 'Delivery cost': 0.25 };
const CHANCE = { 'Lead time (days)': 8, 'Lead time deviation (days)': 2, 'Demand deviation per week': 64 };
const REWORK = {
  'Scrap share': 0.25,
  'Rework rate': 64000,
  'Rework failure share': 0.125,
  'Rework cost': 2,
  'Scrap cost': 1,
};

/** Between them, these tables give every input that is a number. */
const TABLES: Record<string, number>[] = [
  {
    ...PLAIN,
    ...REWORK,
    'Defect rate': 0.0625,
    'Rework holding cost': 3,
    'Min lot': 400,
    'Max lot': 1600,
    'Lot multiple': 20,
    'Safety stock': 40,
    'Max line load': 0.625,
  },
  {
    ...SHOP,
    'Seconds per unit': 120,
    Cavities: 4,
    Efficiency: 0.625,
    'Shifts per day': 2,
    'Hours per shift': 6,
    'Setup cost per hour': 48,
    'Cleanup hours': 1,
    'Setup scrap': 8,
    'Holding rate': 0.25,
    Yield: 0.9375,
    'Min run hours': 4,
    'Max run hours': 32,
    'Safety days': 2,
    ...CHANCE,
    'Service level': 0.375,
  },
  {
    ...PLAIN,
    ...BUYER,
    ...REWORK,
    'Buyer holding cost': 4,
    'Defect min': 0.015625,
    'Defect most likely': 0.0625,
    'Defect max': 0.125,
    'Rework holding rate': 0.375,
    'Max installments': 8,
    'Max shipment size': 400,
    'Current lot size': 1200,
    'Current installments': 4,
    'Buyer order cost': 4,
    'Deliveries per year': 24,
  },
  {
    ...PLAIN,
    'Vendor holding cost': 0,
    'Holding cost': 2,
    'Loss rate': 0.03125,
    'Price unit': 4,
    'Shelf life days': 80,
    'Remaining shelf life': 16,
    'Base period days': 20,
    ...CHANCE,
    'Fill rate': 0.4375,
    'Review days': 8,
  },
  {
    ...PLAIN,
    ...BUYER,
    'Vendor holding cost': 0,
    'Vendor holding rate': 0.25,
    'Buyer holding rate': 0.5,
    'Selling price': 12,
    'Fixed lot size': 800,
    'Fixed installments': 4,
    'Shelf life days': 200,
    'Remaining shelf life share': 0.25,
  },
].map((table) => Object.fromEntries(Object.entries(table).filter(([, value]) => value)));

const inputOf = (heading: string): string =>
  heading.replace(/^(Demand|Demand deviation|Production rate) per \w+$/, '$1').replace(' (days)', '');
const NUMBERS = INPUTS.filter(
  (input) => !isSideTable(input) && !input.choices && !['text', 'date'].includes(input.measure),
);
/** The factor that a planner would write for a column, where that is not the column's own. */
const FACTOR_FOR = {
  Yield: 'Defect rate',
  'Seconds per unit': 'Production rate',
};

const CALLS = {
  OPTQ: [],
  OPTN: [],
  EXPECTEDCOST: [null, null],
  RESULT: ['Cost'],
  PLAN: [],
  ITEMS: [],
  BREAKDOWN: [],
  COEFFICIENTS: [],
  SCHEDULE: [MONDAY, 1],
  STOCK: [],
  TORNADO: [null, null],
  BREAKEVEN: ['Demand', 'Lot size', 800],
  SIMULATE: [50, 1],
  LINEPLAN: [],
  LINES: [],
  LINESCHEDULE: [MONDAY, null],
  RUNS: [MONDAY, 2],
  MPS: [MONDAY, 2],
  LOADS: [MONDAY, 2],
  OUTLOOK: [MONDAY, 2],
  TERMS: [12],
  DELIVERIES: [],
  REORDER: [],
  TOTAL: ['Cost'],
  COMPARE: [
    [
      ['', 'As it is'],
      ['Investment', ''],
    ],
    MONDAY,
    2,
  ],
};

interface Edit {
  readonly heading: string;
  readonly kind?: string;
  readonly target?: string;
  readonly factor?: number;
  readonly value?: number | string;
}

const reaches = ({ kind, target }: Edit, at: number): boolean => !kind || NAMES[at][kind] === target;
const nameOf = ({ heading, target, factor }: Edit): string =>
  (factor ? `${FACTOR_FOR[heading] ?? inputOf(heading)} factor` : heading) + (target ? ` @ ${target}` : '');

/** The items, the forecast and the changeovers after the edits, as a planner would type them. */
function byHand(base: Record<string, number>, edits: readonly Edit[]) {
  const rank = ({ kind, factor }: Edit): number => (factor ? 3 : kind === 'Item' ? 2 : kind ? 1 : 0);
  const rows = NAMES.map((names, at) => {
    const row = {
      ...names,
      ...base,
      'Demand per month': 400 + 200 * at,
      forecast: 100 + 50 * at,
      hours: 1 + at,
      cost: 64,
    };
    for (const edit of edits.filter((each) => reaches(each, at)).sort((a, b) => rank(a) - rank(b))) {
      const { heading, factor, value } = edit;
      if (!factor) row[heading] = value;
      else if (heading === 'Yield') row[heading] = 1 - (1 - row[heading]) * factor;
      else if (heading === 'Seconds per unit') row[heading] /= factor;
      else row[heading] *= factor;
      if (heading === 'Demand per month') row.forecast *= factor ?? 1;
      if (heading === 'Setup hours') row.hours *= factor ?? 1;
      if (heading.startsWith('Setup cost')) row.cost *= factor ?? 1;
    }
    return row;
  });
  const headings = Object.keys({ ...NAMES[0], ...base });
  return {
    items: [headings, ...rows.map((row) => headings.map((heading) => row[heading]))],
    tables: [
      'Forecast',
      [
        ['Item', 'Week 1', 'Week 2'],
        ...rows.slice(1).map((row) => [row.Item, row.forecast, 2 * row.forecast]),
      ],
      'Changeovers',
      [
        ['From', 'To', 'Hours', 'Cost'],
        ...rows.slice(1).map((row, at) => ['*', row.Item, row.hours, at ? row.cost : '']),
      ],
    ],
  };
}

/** Messages speak of the change in one case and of the cell in the other, so they are left out. */
function figuresIn(cells: unknown[][]): unknown[][] {
  const notesAt = cells.flatMap((row) => (row.indexOf('Notes') > 0 ? [row.indexOf('Notes')] : []));
  return cells
    .filter((row) => row[0] !== 'Notes')
    .map((row) =>
      row.map((cell, at) => (cell instanceof CellError ? cell.code : notesAt.includes(at) ? '' : cell)),
    );
}

function editsFor(seed: number, base: Record<string, number>, heading: string): Edit[] {
  const { pick, whole } = drawsOf(seed);
  const aimed = (...kinds: (string | undefined)[]) => {
    const kind = pick(...kinds);
    return { kind, target: kind && pick(...NAMES)[kind] };
  };
  const ofLine = /^(Days|Working|Hours|Shifts|Max line|Base)/;
  const some = (of: string) =>
    ofLine.test(of) ? aimed(undefined, 'Line') : aimed(undefined, 'Item', 'Line', 'Family', 'Customer');
  const factor = (of: string): Edit => ({
    heading: of,
    factor: of === 'Working week' ? 1.2 : pick(0.5, 0.75, 1.25, 1.5),
    ...some(of),
  });
  const value = (of: string): Edit => ({
    heading: of,
    value: base[of] * (of === 'Working week' ? 1 : pick(0.5, 1)),
    ...some(of),
  });
  const moved = pick('Line', 'Family');
  return [
    factor(heading),
    value(heading),
    value(heading),
    factor(pick('Demand per month', 'Setup hours', pick(...Object.keys(base)))),
    ...(whole(0, 2)
      ? []
      : [{ heading: moved, value: pick(...NAMES)[moved], ...aimed('Item', 'Line', 'Customer') }]),
    // A change for all may be given only once.
  ].filter((edit, at) => at !== 2 || edit.kind);
}

const CASES = NUMBERS.map(({ label }, seed) => {
  const having = TABLES.filter((table) => Object.keys(table).map(inputOf).includes(label));
  return [label, seed, having[seed % having.length]] as const;
});

test('every function that takes changes is tried, but for those that word the others’ answers', () => {
  const withChanges = metadata.functions.filter(({ parameters }) =>
    parameters.some(({ repeating }) => repeating),
  );
  expect(withChanges.map(({ id }) => id).sort()).toEqual(
    [...Object.keys(CALLS), 'CAPTION', 'CHECK', 'RUNSHEET'].sort(),
  );
});

const answered = new Map<string, number>();

test.each(CASES)('%s', async (label, seed, base) => {
  const edits = editsFor(
    seed,
    base,
    Object.keys(base).find((heading) => inputOf(heading) === label)!,
  );
  const changes = edits.flatMap((edit) => [nameOf(edit), edit.factor ?? edit.value]);
  const matches = INPUTS.filter((input) => input.since && input.label in base).flatMap((input) => [
    input.label,
    `[${input.label}]`,
  ]);
  const [before, after] = [byHand(base, []), byHand(base, edits)];
  for (const [id, others] of Object.entries(CALLS)) {
    const changed = figuresIn(
      await LOT[id](before.items, ...others, ...matches, ...before.tables, ...changes),
    );
    const typed = figuresIn(await LOT[id](after.items, ...others, ...matches, ...after.tables));
    expect({ id, changes, cells: changed }).toEqual({ id, changes, cells: typed });
    if (
      typed
        .slice(typed.length > 1 ? 1 : 0)
        .flat()
        .some((cell) => typeof cell === 'number')
    )
      answered.set(id, (answered.get(id) ?? 0) + 1);
  }
});

test('most of those calls gave numbers, and not errors alike', () => {
  // Only two of the five tables have a buyer, and two a target.
  const least = (id) => CASES.length / (['TERMS', 'DELIVERIES', 'REORDER'].includes(id) ? 5 : 2);
  expect(Object.keys(CALLS).filter((id) => (answered.get(id) ?? 0) < least(id))).toEqual([]);
});
