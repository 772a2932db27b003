/** What a planner must know before acting on the runs. */
import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Problem } from '../../../core/problem';
import { rangeNotes } from '../../../core/reports/plan/range-notes';
import { RowProblem } from '../../../core/reports/line/naming';
import { columnCautions } from '../../../core/reports/runs/cautions';
import { idleNote } from '../../../core/reports/runs/notes';
import { safetyWarning } from '../../../core/reports/runs/safety-stocks';
import { plural } from '../../../core/words';
import { showDay } from '../../base/days';
import { GoToCell } from '../../table/go-to-cell';
import type { ReadableTable, TableProps } from '../../table/item-table';
import { problemWords, someNames } from '../../table/row-problems';
import { withSheetRows } from '../../table/sheet-rows';
import { StockWarning } from '../../table/plant-tables/stock-warning';
import { Message, Note } from '../../ui/basics';
import { Fold } from '../../ui/fold';
import { usePane } from '../../ui/use-pane';
import { removePastRuns } from './edits/actions';
import { pastFirmRows } from './edits/firm-rows';
import { reasonsFor, whyNoPlan } from './missing';
import type { PlantInView } from './planning/use-plans';
import { saveRunSettings } from '../../run-settings';
import { todaysDate, usualSettingsOf } from '../../run-settings/settings';
import { codeOf } from './words';

const MOST_LEFT_OUT = 3;

export interface InViewProps {
  readonly table: ReadableTable;
  readonly inView: PlantInView;
}

function ToSetup({ children }: { readonly children: string }): ReactElement {
  const { openView } = usePane();
  return (
    <Message intent="error" button={['Open Setup', () => openView('Setup')]}>
      {children}
    </Message>
  );
}

export function NoPlan({ table, problem }: TableProps & { readonly problem: Problem }): ReactElement {
  return (
    <ToSetup>
      {reasonsFor(problem, table.cases)
        .map((reason) => withSheetRows(table, reason))
        .join(' ')}
    </ToSetup>
  );
}

/** The rows that the line in view is planned without, or why it has no plan. */
export function LeftOut({ table, inView: { plant, line } }: InViewProps): ReactElement {
  const { leftOut, failure } = line;
  const elsewhere = plant.lines.filter((other) => other !== line && other.leftOut.length > 0);
  const describe = (problem: RowProblem): ReactElement => (
    <Message
      key={problem.row.index}
      intent="warning"
      actions={<GoToCell table={table} index={problem.row.index} problem={problem} />}
    >
      {codeOf({ row: problem.row })} is left out. {problemWords(table, problem.inner)}
    </Message>
  );
  return (
    <>
      {failure && !(failure instanceof RowProblem) && (
        <ToSetup>{withSheetRows(table, whyNoPlan(failure))}</ToSetup>
      )}
      {leftOut.slice(0, MOST_LEFT_OUT).map(describe)}
      {leftOut.length > MOST_LEFT_OUT && (
        <Fold title={`${plural(leftOut.length - MOST_LEFT_OUT, 'more row')} left out`}>
          {leftOut.slice(MOST_LEFT_OUT).map(describe)}
        </Fold>
      )}
      {leftOut.length > 0 && !failure && (
        <Note>The line is fuller than this plan shows, and costs more.</Note>
      )}
      {elsewhere.length > 0 && (
        <Message intent="warning">
          Rows are left out on {someNames(elsewhere.map(({ name }) => name || 'no line'))}
          {leftOut.length > 0 && ' too'}.
        </Message>
      )}
    </>
  );
}

/** It speaks for all lines, since one wrong cell of the sales takes the safety stock from them all. */
export function SafetyWarnings({ table, inView: { plant } }: InViewProps): ReactElement {
  return (
    <>
      <StockWarning
        table={table}
        sentences={safetyWarning(plant.lines.flatMap(({ withoutSafety }) => withoutSafety))}
      />
      <StockWarning table={table} sentences={plant.doubts.safety} />
    </>
  );
}

/** Why the forecast or the orders may be counted wrongly. */
export function DemandDoubts({ table, inView: { plant } }: InViewProps): ReactNode {
  const texts = plant.doubts.demand.map((doubt) => withSheetRows(table, doubt));
  return texts.map((text) => (
    <Message key={text} intent="warning">
      {text}
    </Message>
  ));
}

/** What is left over from last week's plan: its start date, and firm runs that should have been made. */
export function FromLastWeek({ table, inView: { plant } }: InViewProps): ReactElement {
  const { run } = usePane().tasks;
  const { startDate } = plant;
  const next = usualSettingsOf(table).startDate;
  const past = pastFirmRows(table.cases, startDate);
  const names = someNames(past.map(({ item = '', date = 0 }) => `${item} (${showDay(date)})`));
  const move = (): void => run('Storing', (task) => saveRunSettings(task, table, { startDate: next }));
  const remove = (): void => run('Removing', (task) => removePastRuns(task, table, startDate));
  return (
    <>
      {startDate < todaysDate() && (
        <Message intent="info" button={[`Start on ${showDay(next)}`, move]}>
          The start date, {showDay(startDate)}, is past. Move it when the stock on hand is new.
        </Message>
      )}
      {past.length > 0 && (
        <Message intent="warning" button={[`Remove ${plural(past.length, 'past run')}`, remove]}>
          Firm, but dated before the start: {names}. The plan makes {past.length > 1 ? 'them' : 'it'} again,
          so what is already in the stock counts twice.
        </Message>
      )}
    </>
  );
}

/** What the side tables name in vain, which is demand or work that the plan lacks. */
export function Unmatched({ inView: { plant, cases } }: Pick<InViewProps, 'inView'>): ReactNode {
  const ofRange = useMemo(() => [...rangeNotes(cases), ...columnCautions(cases)], [cases]);
  const notes = plant.notes.filter((note) => !ofRange.includes(note));
  return notes.length > 0 && <Message intent="info">{notes.join(' ')}</Message>;
}

/** What was assumed in reading the line and the table. */
export function Notes({ table, inView: { line, cases } }: InViewProps): ReactNode {
  const ofRange = useMemo(() => [...rangeNotes(cases, 'pane'), ...columnCautions(cases)], [cases]);
  const notes = [...line.notes, idleNote(line) ?? [], ...ofRange].flat();
  return (
    notes.length > 0 && (
      <Fold title={plural(notes.length, 'note')}>
        {notes.map((note) => (
          <Note key={note}>{withSheetRows(table, note)}</Note>
        ))}
      </Fold>
    )
  );
}
