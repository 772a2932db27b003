import { Checkbox } from '@fluentui/react-components';
import { type ReactElement, useMemo, useState } from 'react';
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { type FailedItem, itemPlans, type ItemPlans } from '../../../core/reports/item/item-plans';
import { RESULT } from '../../../core/reports/plan/results';
import { plural } from '../../../core/words';
import type { Work } from '../../../core/work';
import { resultFormat, show } from '../../base/format';
import { GoToCell } from '../../table/go-to-cell';
import { isReadable, isSettled, type TableProps, titleOf, whatIsOpen } from '../../table/item-table';
import { useOpenRow } from '../../table/row/use-open-row';
import { problemWords } from '../../table/row-problems';
import { sharedSentence } from '../../table/shared-inputs';
import { withSheetRows } from '../../table/sheet-rows';
import { TableSetup } from '../../table/table-setup';
import { unusedTablesSentence } from '../../table/unused-tables';
import { type TableState, useItemTable } from '../../table/use-item-table';
import { ActionButton, Heading, Message, Note, Row, Sentence } from '../../ui/basics';
import { figureOf, Figures } from '../../ui/figures';
import { Fold } from '../../ui/fold';
import { type PaneHeading, useHeading, usePane, useRemembered } from '../../ui/use-pane';
import { useWork, type WorkState } from '../../ui/use-work';
import { writePlans } from './actions';
import { headlineOf, type ItemSummary, resultIn, summaryOf } from './item-summary';
import {
  hasWheels,
  type Loading,
  LotsToLoad,
  lotsWithoutBreaks,
  useLotsToLoad,
  WriteForErp,
} from './load-view';
import { ErpNotices } from './erp-notices';

const FIRST_SHOWN = 3;
const MORE_SHOWN = 20;
const NO_NAMES = 'No column is read as Item, so the items are numbered from the top.';

/** The first few of a list, and a button for more. */
function useFirst<T>(all: readonly T[], noun: string): [readonly T[], ReactElement | false] {
  const [count, setCount] = useState(FIRST_SHOWN);
  const rest = all.length - count;
  const more = rest > 0 && (
    <ActionButton appearance="subtle" size="small" onPress={() => setCount(count + MORE_SHOWN)}>
      {plural(rest, `more ${noun}`)}
    </ActionButton>
  );
  return [all.slice(0, count), more];
}

function RowsToMend({ table, rows }: TableProps & { readonly rows: readonly FailedItem[] }): ReactElement {
  const [shown, more] = useFirst(rows, 'row');
  return (
    <>
      {shown.map(({ index, name, description, problem }) => (
        <Message key={index} intent="warning" actions={<GoToCell {...{ table, index, problem }} />}>
          {description ? `${name}, ${description}` : name}: {problemWords(table, problem)}
        </Message>
      ))}
      {more}
    </>
  );
}

function Ranking({ table, summary }: TableProps & { readonly summary: ItemSummary }): ReactElement {
  const { linkTo } = useOpenRow(table);
  const { ranked, rankedBy, hasBuyer, withoutSaving } = summary;
  const columns = [RESULT.lotSize, hasBuyer ? RESULT.shipments : RESULT.cycleDays, rankedBy];
  const formats = columns.map((result) =>
    resultFormat(
      result,
      ranked.map(({ results }) => resultIn(results, result)),
    ),
  );
  const isBySaving = rankedBy === RESULT.saving;
  return (
    <>
      <Figures
        caption={isBySaving ? 'Where most is saved' : 'Where the lot size matters most'}
        header={[INPUT.item.label, ...columns.map(({ label }) => label)]}
        rows={ranked.map(({ name, description, results }) => [
          summary.hasNames ? linkTo(name, description) : { text: String(name), detail: description },
          ...columns.map((result, at) => figureOf(resultIn(results, result), formats[at])),
        ])}
      />
      {withoutSaving > 0 && (
        <Note>
          {isBySaving
            ? `Left out: ${plural(withoutSaving, 'item')} with no usable ${INPUT.currentLotSize.label}.`
            : `To see what each item saves, have a column read as ${INPUT.currentLotSize.label}: what you make per run today.`}
        </Note>
      )}
    </>
  );
}

function Notes({ table, summary }: TableProps & { readonly summary: ItemSummary }): ReactElement | null {
  const [shown, more] = useFirst(summary.notes, 'note');
  const shared = summary.hasNames ? summary.sharedNotes : [NO_NAMES, ...summary.sharedNotes];
  if (shared.length + shown.length === 0) return null;
  return (
    <>
      <Heading>Notes</Heading>
      {[...shared, ...shown].map((note) => (
        <Note key={note}>{withSheetRows(table, note)}</Note>
      ))}
      {more}
    </>
  );
}

const INTRO =
  'Select any cell of a table or an export that has one item in each row, under headings such as Demand and Setup cost. You choose it once, and the pane follows it from then on.';

interface Planned {
  readonly cases: Cases;
  readonly plans: ItemPlans;
  readonly summary: ItemSummary;
}

function* plan(cases: Cases): Work<Planned> {
  const plans = yield* itemPlans(cases);
  return { cases, plans, summary: summaryOf(cases, plans) };
}

/** Plans a table. The old plans stay in view for the first moments, so that a small table does not flicker. */
function useItemPlans(cases: Cases | undefined): WorkState<Planned> {
  const work = useWork(useMemo(() => cases && (() => plan(cases)), [cases]));
  return work.progress === undefined ? work : { progress: work.progress };
}

function headingOf(
  { isLoaded, link, table, progress: read }: TableState,
  { value: planned, progress, failure }: WorkState<Planned>,
  loading: Loading,
): PaneHeading {
  const subject = link ? `Lots: ${titleOf(link)}` : 'Lots';
  if (read !== undefined) return { subject, headline: 'Reading the table…', detail: show(read, '0%') };
  if (!isLoaded) return { subject, headline: 'Reading the table…' };
  if (!link) return { subject, headline: 'Plan many items at once' };
  if (!isSettled(table)) return { subject, headline: 'No plans yet', detail: whatIsOpen(table) };
  if (failure) return { subject, headline: 'No plans yet', detail: failure };
  if (!planned) return { subject, headline: 'Planning…', detail: show(progress ?? 0, '0%') };
  return { subject, ...headlineOf(planned.plans, planned.summary, lotsWithoutBreaks(table, loading)) };
}

function WritePlans({ table }: TableProps): ReactElement {
  const { run } = usePane().tasks;
  const [asValues, setAsValues] = useRemembered('item plans as values', false);
  return (
    <Row>
      <Checkbox
        label="Plain values"
        checked={asValues}
        onChange={(_, { checked }) => setAsValues(checked === true)}
      />
      <ActionButton onPress={() => run('Writing', (task) => writePlans(task, table.name, asValues))}>
        Write plans
      </ActionButton>
    </Row>
  );
}

function OpenItem({ table }: TableProps): ReactElement {
  return (
    <>
      <ActionButton onPress={useOpenRow(table).openSelected}>Open selected item</ActionButton>
      <Note>
        For one item’s plan, grid, tornado and risk, press its name above, or select a cell in its row.
      </Note>
    </>
  );
}

const ALONE =
  'The cost and the saving at the top are those of each item alone, as if it had a line to itself.';
const LOAD_OWN = 'Load each item’s own lot, since no column says that items share a line.';

/** With lines, the items' own lots are folded away, so that the only lots in view are those to load. */
function Answer({ table, planned }: TableProps & { readonly planned: Planned }): ReactElement {
  const { summary } = planned;
  const shared = sharedSentence(table.matches);
  const hasLines = hasWheels(table);
  return (
    <>
      {summary.commonProblem && (
        <Message intent="error">
          {problemWords({ ...table, cases: planned.cases }, summary.commonProblem)}
        </Message>
      )}
      <RowsToMend table={{ ...table, cases: planned.cases }} rows={summary.toMend} />
      {summary.planned.length > 0 && (
        <>
          {hasLines ? (
            <>
              <Note>{ALONE}</Note>
              <Fold title="Each item alone">
                <Ranking table={table} summary={summary} />
              </Fold>
            </>
          ) : (
            <>
              <Sentence strong>{LOAD_OWN}</Sentence>
              <ErpNotices table={table} />
              <Ranking table={table} summary={summary} />
              <WriteForErp table={table} />
            </>
          )}
          <WritePlans table={table} />
          {summary.hasNames && <OpenItem table={table} />}
          {shared && <Note>{shared}</Note>}
          <Notes table={table} summary={summary} />
        </>
      )}
    </>
  );
}

export default function LotsView(): ReactElement {
  const state = useItemTable();
  const table = isSettled(state.table) ? state.table : undefined;
  const planning = useItemPlans(table?.cases);
  const planned = planning.value;
  const unused = table && unusedTablesSentence(table);
  const loading = useLotsToLoad(state.table);
  useHeading(headingOf(state, planning, loading));
  return (
    <TableSetup state={state} intro={INTRO} needs={planned?.summary.needs}>
      {unused && <Message intent="info">{unused}</Message>}
      {isReadable(state.table) && hasWheels(state.table) && (
        <LotsToLoad table={state.table} loading={loading} />
      )}
      {table && planned && <Answer table={table} planned={planned} />}
    </TableSetup>
  );
}
