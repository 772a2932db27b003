/** Measures the built functions against their targets, and prints a Markdown table. Arguments pick parts by name. */
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { associated, DIST, argumentsFor } from '../test/support/excel-runtime';
import { block } from '../test/support/inputs';
import { recalculate } from '../test/support/libreoffice';
import { LIBREOFFICE } from '../test/support/tools';
import { bareLoop } from './bare-loop';
import { type Job, longestBlock, memoryOf, timeTogether } from './measure';
import { itemWorkbook } from './spreadsheet';
import { asParsed, blockCall, gridArguments, hardTable, itemTable } from './workloads';

const ITEMS = 100_000;
const CALLS = 5000;
const WATCHDOG_MS = 5000;

function report(work: string, value: number, target: number, unit: string, detail: string): void {
  const verdict = value <= target ? 'met' : '**missed**';
  if (!(value <= target)) process.exitCode = 1;
  console.log(
    `| ${work} | ${value.toFixed(unit === '×' ? 2 : 0)}${unit} | ${target}${unit} | ${verdict} | ${detail} |`,
  );
}

const ms = (time: number): string => `${time.toFixed(1)} ms`;
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

const call = (id: string, prepare: () => unknown[]): Job<unknown[]> => ({
  prepare,
  run: (values) => associated[id](...values, {}),
});
const formula = (id: string, values: () => unknown[]): Job<unknown[]> =>
  call(id, () => argumentsFor(id, values()));
const onTable = (count: number): Job<unknown[]> => formula('OPTQ', () => [itemTable(count)]);
const onGrid = (rows: number): Job<unknown[]> => call('OPTQ', () => gridArguments(rows, 1000));
const simulation = (cycles: number): Job<unknown[]> => formula('SIMULATE', () => [block(), cycles]);

async function checkBaseline(): Promise<void> {
  const table = itemTable(1000);
  const [ours, bare] = [await associated.OPTQ(table, [], {}), bareLoop(table)];
  if (!bare.every(([lot], at) => Math.abs(ours[at][0] / lot - 1) < 1e-9))
    throw new Error('The bare loop and OPTQ disagree.');
}

async function speed(): Promise<void> {
  const bare: Job<unknown[][]> = { prepare: () => itemTable(ITEMS), run: bareLoop };
  const [base, table, grid, hard] = await timeTogether(
    bare,
    onTable(ITEMS),
    onGrid(1000),
    formula('OPTQ', () => [hardTable(ITEMS)]),
  );
  report(
    '`OPTQ` on 100,000 items, against the bare loop',
    table / base,
    2,
    '×',
    `${ms(table)} against ${ms(base)}`,
  );
  report('`OPTQ` on a 1,000 × 1,000 grid, per cell', grid / 10 / base, 1.5, '×', ms(grid));
  report('100,000 items with PERT, `exact`, `best` and every limit', hard / base, 30, '×', ms(hard));
}

async function oneCall(): Promise<void> {
  const texts = (): string[] => Array.from({ length: CALLS }, blockCall);
  const parse = (all: string[]): unknown[][] => all.map((text) => JSON.parse(text) as unknown[]);
  const [parsing, calling] = await timeTogether(
    { prepare: texts, run: (all: string[]) => all.forEach((text) => void JSON.parse(text)) },
    {
      prepare: () => parse(texts()),
      run: async (all: unknown[][]) => {
        for (const [inputs, changes] of all) await associated.OPTQ(inputs, changes, {});
      },
    },
  );
  report(
    'One call on a block, against `JSON.parse`',
    calling / parsing,
    5,
    '×',
    `5,000 calls: ${ms(calling)} against ${ms(parsing)}`,
  );
}

async function scaling(): Promise<void> {
  const pairs = {
    items: [onTable(25_000), onTable(250_000)],
    cells: [onGrid(500), onGrid(5000)],
    cycles: [simulation(200_000), simulation(2_000_000)],
  };
  for (const [what, [small, large]] of Object.entries(pairs)) {
    const [few, many] = await timeTogether(small, large);
    report(`Time for ten times the ${what}`, many / few, 12, '×', `${ms(few)} to ${ms(many)}`);
    const [less, more] = [await memoryOf(small), await memoryOf(large)];
    report(
      `Memory for ten times the ${what}`,
      more.peak / less.peak,
      12,
      '×',
      `${megabytes(less.peak)} to ${megabytes(more.peak)}`,
    );
  }
  const { input, output, peak } = await memoryOf(onTable(ITEMS));
  report(
    'Memory for 100,000 items, against their cells',
    peak / (input + output),
    3,
    '×',
    `${megabytes(peak)} against ${megabytes(input + output)}`,
  );
}

async function blocking(): Promise<void> {
  const wholeColumns = (): unknown[][] => [
    ...itemTable(1000),
    ...Array.from({ length: 1_047_575 }, () => Array<number>(17).fill(0)),
  ];
  const asText = (): unknown[][] =>
    itemTable(250_000).map((row, at) =>
      at
        ? row.map(String)
        : row.map((label) => (/share|Defect/.test(String(label)) ? `${String(label)} %` : label)),
    );
  const history = (): number[][] => Array.from({ length: 250_000 }, (_, at) => [(at % 97) / 1000]);
  const jobs = {
    '`PLAN` on 250,000 items': formula('PLAN', () => [hardTable(250_000)]),
    '`CHECK` on 250,000 items': formula('CHECK', () => [itemTable(250_000)]),
    '250,000 items as text': formula('OPTQ', () => [asText()]),
    'whole columns': formula('OPTQ', () => [wholeColumns()]),
    '5,000,000 cells': onGrid(5000),
    '10,000,000 cycles': simulation(10_000_000),
    '250,000 past lots': formula('OPTQ', () => [block(), 'Defect history', history()]),
    'a schedule of 100,000 rows': formula('SCHEDULE', () => [
      block(),
      46447,
      11_111,
      'Demand',
      3100,
      'Max lot',
      100,
      'Fixed installments',
      5,
    ]),
  };
  const blocks: [string, number][] = [];
  for (const [name, job] of Object.entries(jobs)) blocks.push([name, await longestBlock(job)]);
  const detail = blocks.map(([name, time]) => `${name}: ${time.toFixed(0)} ms`).join('; ');
  report(
    'Longest block of the event loop, at the limits',
    Math.max(...blocks.map(([, time]) => time)),
    WATCHDOG_MS / 20,
    ' ms',
    detail,
  );
}

/** LibreOffice can only be timed from outside, so the time for a file of plain numbers is taken off. */
async function spreadsheet(): Promise<void> {
  if (!LIBREOFFICE)
    return console.log('\nLibreOffice was not found, so the comparison with plain formulas is left out.');
  const table = itemTable(10_000);
  const [formulas, numbers] = [await itemWorkbook(table, true), await itemWorkbook(table, false)];
  const lastLot = Number(recalculate(formulas, 'csv').toString().trim().split(',').at(-1));
  if (!(Math.abs(lastLot / bareLoop(table)[9999][0] - 1) < 1e-7))
    throw new Error('The plain formulas and the bare loop disagree.');
  const converting = (file: unknown): Job<unknown> => ({
    prepare: () => file,
    run: () => recalculate(file, 'csv'),
  });
  const [withFormulas, without, ours] = await timeTogether(
    converting(formulas),
    converting(numbers),
    formula('OPTQ', () => [asParsed(table)]),
  );
  console.log(
    `\n10,000 items as plain formulas take LibreOffice ${ms(withFormulas - without)} to parse and calculate (${ms(withFormulas)} against ${ms(without)} for a file of numbers). \`OPTQ\` takes ${ms(ours)}.`,
  );
}

function size(): void {
  report(
    '`dist/functions.js`, gzipped',
    gzipSync(readFileSync(path.join(DIST, 'functions.js'))).length / 1000,
    40,
    ' kB',
    '',
  );
}

async function main(): Promise<void> {
  const parts = { speed, oneCall, scaling, blocking, size, spreadsheet };
  const wanted = process.argv.slice(2);
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log('| Work | Measured | At most | Verdict | Detail |\n|---|---|---|---|---|');
  await checkBaseline();
  for (const [name, part] of Object.entries(parts))
    if (wanted.length === 0 || wanted.includes(name)) await part();
}

void main();
