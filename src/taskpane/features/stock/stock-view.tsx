import { type ReactElement, useMemo, useRef, useState } from 'react';
import type { Cases } from '../../../core/inputs/call/cases';
import { Problem } from '../../../core/problem';
import { list } from '../../../core/words';
import { part, type Work } from '../../../core/work';
import { stockTables } from '../../side-tables/attachments';
import { forRuns, forStock } from '../../table/for-purpose';
import { isReadable, isSettled, type ReadableTable, titleOf, whatIsOpen } from '../../table/item-table';
import { TableSetup } from '../../table/table-setup';
import { type TableState, useItemTable } from '../../table/use-item-table';
import { Progress } from '../../ui/progress';
import { type PaneHeading, useHeading } from '../../ui/use-pane';
import { type LongWork, useLongWork } from '../../ui/use-work';
import { Answer } from './answer';
import { withOwnSafety } from './notices';
import type { OwnBox } from './own-values';
import { answerSentence, basisSentence } from './sentences';
import { type StockedItem, type StockSummary, summaryOf } from './summary';
import { type Lacks, lacksOf } from './values';
import { StockValues, TargetQuestion, UnitQuestion, UnusedHistory } from './values-view';
import { NoAnswer } from './warnings';

const INTRO =
  'How much safety stock keeps your fill rate, and when to start each run. Select any cell of a table with one item in each row, under headings such as Setup cost and Holding cost.';

interface Planned {
  /** The table that it is for, which may have changed since. */
  readonly cases: Cases;
  readonly summary: StockSummary;
  readonly ownSafety: readonly StockedItem[];
}

function* plan(table: ReadableTable): Work<Planned> {
  const { cases } = forStock(table);
  const summary = yield* part(summaryOf(cases), 0, 0.95);
  return {
    cases,
    summary,
    ownSafety: yield* part(withOwnSafety(summary.stocked, forRuns(table).cases), 0.95, 1),
  };
}

/** Each refresh gives a new table, but the work starts again only when its cases have changed. */
function usePlanned(table: ReadableTable | undefined): LongWork<Planned> {
  const same = useRef(table);
  if (same.current?.cases !== table?.cases) same.current = table;
  const { current } = same;
  return useLongWork(useMemo(() => current && (() => plan(current)), [current]));
}

function headingOf(
  { isLoaded, link, table }: TableState,
  lacks: Lacks | undefined,
  work: LongWork<Planned>,
): PaneHeading {
  const subject = link ? `Stock: ${titleOf(link)}` : 'Stock';
  const none = (detail?: string): PaneHeading => ({ subject, headline: 'No safety stock yet', detail });
  if (!isLoaded) return { subject, headline: 'Reading the table…' };
  if (!link) return { subject, headline: 'Set safety stocks and reorder points' };
  if (!lacks) return none(whatIsOpen(table) || 'See below for what it needs.');
  if (lacks.asked.length > 0) return none(`Give ${list(lacks.asked)} below.`);
  const { value, failure, isStopped } = work;
  if (isStopped) return none();
  if (!lacks.isComplete || failure || value instanceof Problem) return none('See below for what it needs.');
  if (!value) return { subject, headline: 'Working out the safety stock…' };
  const { summary } = value;
  if (summary.stocked.length > 0) {
    return { subject, headline: answerSentence(summary), detail: basisSentence(summary) };
  }
  return none(
    summary.leftOut.length > 0 ? 'Every item is left out. See below for why.' : 'No item has any demand.',
  );
}

interface BodyProps {
  readonly table: ReadableTable;
  /** Nothing while a question about the table is open. */
  readonly lacks: Lacks | undefined;
  readonly work: LongWork<Planned>;
}

function Body({ table, lacks, work }: BodyProps): ReactElement {
  const [box, setBox] = useState<OwnBox>();
  const { value } = work;
  return (
    <>
      {lacks && (
        <>
          {lacks.lacksTarget && <TargetQuestion table={table} />}
          {lacks.unitless.map((field) => (
            <UnitQuestion key={field.label} table={table} field={field} />
          ))}
          <UnusedHistory table={table} />
          <Progress work={work} what="Working out the safety stock" />
          {value instanceof Problem ? (
            <NoAnswer table={table} problem={value} />
          ) : (
            value && <Answer {...value} table={{ ...table, cases: value.cases }} onAsk={setBox} />
          )}
        </>
      )}
      <StockValues {...{ table, box, setBox }} />
    </>
  );
}

export default function StockView(): ReactElement {
  const chosen = useItemTable();
  const read = isReadable(chosen.table) ? chosen.table : undefined;
  const table = read && forStock(read);
  const state = table ? { ...chosen, table } : chosen;
  // A side table that was deleted has a question of its own, which says all there is to say.
  const isAsked = !isSettled(table) || stockTables(table).some(({ values }) => !values);
  const lacks = isAsked ? undefined : lacksOf(table.cases);
  const work = usePlanned(lacks?.isComplete ? read : undefined);
  useHeading(headingOf(state, lacks, work));
  return (
    <TableSetup state={state} intro={INTRO} needs={lacks?.needs}>
      {table && <Body {...{ table, lacks, work }} />}
    </TableSetup>
  );
}
