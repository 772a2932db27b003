/** Reorder points: the fill rates that they reach on public histories, and their speed on a large plant. */
import { readFileSync } from 'node:fs';
import { randomLcg } from 'd3-random';
import { LOT } from '../../test/support/excel-runtime';
import { mean, plainStretches, sum, trial, weeklyTable } from '../../test/support/reorder/histories';
import { formula } from '../jobs';
import { FEW_REPEATS, type Job, memoryOf, timeTogether } from '../measure';
import { megabytes, ms, report } from '../report';
import { asParsed } from '../workloads';

interface Histories {
  readonly sets: Record<string, { period: string }>;
  readonly series: readonly { set: string; values: number[] }[];
}

/** The lead time and the lot are in periods of mean demand. */
interface Setting {
  readonly lead: number;
  readonly lot: number;
  readonly target: number;
}

const USUAL: Setting = { lead: 2, lot: 3, target: 0.95 };
const OTHERS: Setting[] = [1, 4, 6].flatMap((lead) =>
  [1, 6].flatMap((lot) => [0.9, 0.99].map((target) => ({ lead, lot, target }))),
);
/** What plain stretches are known to reach in the usual setting, on every series of a set. */
const TO_REACH: Record<string, number> = { jewelry: 94.2, hospital: 90.8, carparts: 86.5, supplygraph: 97.5 };

/** Lotwise and plain stretches are each given the first half of every series, and are run on the second. */
async function tried({ sets, series }: Histories, set: string, { lead, lot, target }: Setting) {
  const halves = series
    .filter((one) => one.set === set)
    .map(({ values }) => [values.slice(0, values.length >> 1), values.slice(values.length >> 1)])
    .filter(([first, second]) => sum(first) > 0 && sum(second) > 0);
  const sold = halves.map(([first]) => first.slice(first.findIndex(Boolean)));
  const { period } = sets[set];
  const items = [['Item', 'Fixed lot size'], ...sold.map((own, at) => [`S${at}`, lot * mean(own)])];
  const history = [
    ['Item', ...halves[0][0].map((_, at) => `${period} ${at + 1}`)],
    ...halves.map(([first], at) => [`S${at}`, ...first]),
  ];
  const [, ...rows] = await LOT.REORDER(
    items,
    'Demand history',
    history,
    'Fill rate',
    target,
    `Lead time (${period}s)`,
    lead,
  );
  const outcomes = rows.flatMap(([, size, , point], at) =>
    typeof point === 'number'
      ? [
          [point, plainStretches(sold[at], size, lead, target)].map((r) =>
            trial(halves[at][1], r, size, lead),
          ),
        ]
      : [],
  );
  const [own, plain] = [0, 1].map((method) => ({
    fillRate: 100 * mean(outcomes.map((both) => both[method].fillRate)),
    stock: sum(outcomes.map((both) => both[method].meanStock)),
  }));
  return { own, plain, count: outcomes.length };
}

async function fillRates(histories: Histories): Promise<void> {
  for (const set of Object.keys(histories.sets)) {
    const { own, plain, count } = await tried(histories, set, USUAL);
    const detail = `${own.fillRate.toFixed(1)}% against ${TO_REACH[set]}%, on ${count} series`;
    report(
      `Fill rate on ${set}, in points below the known one`,
      TO_REACH[set] - own.fillRate,
      1,
      '%',
      detail,
    );
    report(
      `Stock on ${set}, against plain stretches`,
      own.stock / plain.stock,
      1.25,
      '×',
      `They reach ${plain.fillRate.toFixed(1)}%`,
    );
  }
  const all = [];
  for (const set of Object.keys(histories.sets))
    for (const setting of OTHERS) all.push(await tried(histories, set, setting));
  const gains = all.map(({ own, plain }) => own.fillRate - plain.fillRate);
  const stocks = all.map(({ own, plain }) => own.stock / plain.stock);
  const settings = `${OTHERS.length} other settings`;
  report(
    `The worst set in ${settings}: points below plain stretches`,
    -Math.min(...gains),
    1,
    '%',
    `On average ${mean(gains).toFixed(1)} above`,
  );
  report(
    'The same: stock against plain stretches',
    Math.max(...stocks),
    1.25,
    '×',
    `On average ${mean(stocks).toFixed(2)}×`,
  );
}

/** Two years of weekly sales, with a season and with quiet weeks, for items with defects and a finite rate. */
function plant(count: number): unknown[] {
  const random = randomLcg(0.42);
  const names = Array.from({ length: count }, (_, at) => `FG-${at + 1}`);
  const salesOf = (level: number): number[] =>
    Array.from({ length: 104 }, (_, week) =>
      random() < 0.1 ? 0 : Math.round(level * (1 + 0.3 * Math.sin(week / 8.3)) * (0.5 + random())),
    );
  const items = [
    [
      'Item',
      'Production rate',
      'Setup cost',
      'Holding cost',
      'Defect max',
      'Scrap share',
      'Lead time (days)',
    ],
    ...names.map((name) => [
      name,
      400_000,
      Math.round(100 + 400 * random()),
      2,
      0.08,
      1,
      Math.ceil(28 * random()),
    ]),
  ];
  const history = weeklyTable(Object.fromEntries(names.map((name) => [name, salesOf(20 + 980 * random())])));
  return [items, 'Demand history', history, 'Fill rate', 0.98];
}

async function speed(): Promise<void> {
  const [few, many] = [plant(1000), plant(10_000)].map((args) => formula('REORDER', () => asParsed(args)));
  // Memory comes first, since what a large call leaves behind is freed late and would count against the small one.
  const [less, more] = [(await memoryOf(few)).peak, (await memoryOf(many)).peak];
  const [text, result] = [JSON.stringify(many.prepare()), (await many.run(many.prepare())) as unknown[][]];
  if (typeof result[1][6] !== 'number')
    throw new Error(`The workload has no trial: ${String(result[1].at(-1))}`);
  const json: Job<string> = {
    prepare: () => text,
    run: (args) => [JSON.parse(args), JSON.stringify(result)],
  };
  const [base, small, large] = await timeTogether([json, few, many], FEW_REPEATS);
  const work = '`REORDER` on 10,000 items with 104 weeks, against its JSON';
  report(work, large / base, 30, '×', `${ms(large)} against ${ms(base)}`);
  report('Time for ten times the items', large / small, 12, '×', `${ms(small)} to ${ms(large)}`);
  report('Memory for ten times the items', more / less, 12, '×', `${megabytes(less)} to ${megabytes(more)}`);
}

/** The public histories are not part of this project. LOTWISE_HISTORIES gives the path of a file with them. */
export async function reorder(): Promise<void> {
  const file = process.env.LOTWISE_HISTORIES;
  if (file) await fillRates(JSON.parse(readFileSync(file, 'utf8')) as Histories);
  await speed();
}
