import { casesWith, decisionOf, draftOf, problemAfter } from '../../../../src/taskpane/features/setup/draft';
import { guessColumns } from '../../../../src/taskpane/table/columns/guess';
import { isSettled } from '../../../../src/taskpane/table/item-table';
import { matchList, paneTable } from '../../../support/pane/table';

const HEADER = ['Item', 'Demand per year', 'Setup cost', 'Holding cost'];

function tableWith(columns, changes = []) {
  const rows = ['Cap', 'Lid'].map((item) => [item, 1000, 50, 2, ...Object.values(columns)]);
  return paneTable([[...HEADER, ...Object.keys(columns)], ...rows], changes);
}

test.each([
  ['Fill rate', 95, 'Fill rate (% points)'],
  ['Fill rate', 0.95, 'Fill rate (fraction)'],
  ['Target fill %', 97.5, 'Fill rate (% points)'],
  ['Service lvl', 0.9, 'Service level (fraction)'],
  ['Actual fill rate', 0.9, 'Ignore'],
  ['Lead time', 10, 'Lead time'],
  ['Lead time (wks)', 2, 'Lead time (weeks)'],
  ['Mfg lead time days', 10, 'Lead time (days)'],
  ['Lead time (working days)', 8, 'Lead time (working days)'],
  ['Lead time (business days)', 8, 'Lead time (working days)'],
  ['DZEIT', 8, 'Lead time (working days)'],
  ['Supplier lead time', 30, 'Ignore'],
  ['Lead time std dev (days)', 2, 'Lead time deviation (days)'],
  ['Weekly demand std dev', 20, 'Demand deviation per week'],
  ['Demand deviation', 20, 'Demand deviation'],
  ['Review days', 7, 'Review days (days)'],
])('a column %j with %p is guessed to be %j', (heading, value, name) => {
  expect(guessColumns(tableWith({ [heading]: value })).at(-1).name).toBe(name);
});

test('a lead time must be given its unit only once there is a target', () => {
  const problemOf = (table) => {
    const columns = guessColumns(table);
    return problemAfter(
      table,
      decisionOf(columns, draftOf(table, columns, casesWith(table, columns), new Map())),
    );
  };
  expect(problemOf(tableWith({ 'Lead time': 10 }))).toBeUndefined();
  expect(problemOf(tableWith({ 'Lead time': 10, 'Fill rate': 95 })).message).toMatch(
    'Choose the unit of "Lead time"',
  );
});

test('a table that was confirmed without these columns stays as it is', () => {
  const columns = { 'Lead time': 10, 'Service level': 95 };
  const rows = [
    ...HEADER.map((name) => [name, `[${name}]`]),
    ...Object.keys(columns).map((name) => ['Ignore', `[${name}]`]),
  ];
  const table = tableWith(columns, matchList(rows, { version: { value: 2, row: 1 } }));
  expect(isSettled(table)).toBe(true);
  expect(
    guessColumns(table)
      .slice(-2)
      .map(({ name }) => name),
  ).toEqual(['Ignore', 'Ignore']);
});
