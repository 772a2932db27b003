import { ProgressBar } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { RowProblem } from '../../../core/reports/line/naming';
import { isPlanned } from '../../../core/reports/line/solve';
import { forWheels } from '../../table/for-purpose';
import { isReadable, isSettled, type ReadableTable, titleOf, whatIsOpen } from '../../table/item-table';
import { type Need, needOf } from '../../table/row-problems';
import { TableSetup } from '../../table/table-setup';
import { unusedTablesSentence } from '../../table/unused-tables';
import { type TableState, useItemTable } from '../../table/use-item-table';
import { ActionButton, Message } from '../../ui/basics';
import { type PaneHeading, useHeading } from '../../ui/use-pane';
import { Answer } from './answer';
import { RepeatQuestion, useOpenRepeats } from './repeat-question';
import { lineName, qualitySentence, wheelSentence } from './sentences';
import { type LinesInView, type Planning, useLines } from './use-lines';
import { showOverrides } from './what-if';
import { BreaksLeftOut } from '../../table/breaks-left-out';

const INTRO =
  'Items that share a line must take turns. Select any cell of a table with one item in each row, under headings such as Line, Demand, Production rate and Setup hours. You get a repeating schedule for each line.';

function headingOf(
  { isLoaded, link, table }: TableState,
  planning: Planning,
  isAsking: boolean,
): PaneHeading {
  const { inView, progress, failure, isStopped } = planning;
  const subject = link ? `Wheel: ${titleOf(link)}` : 'Wheel';
  if (!isLoaded) return { subject, headline: 'Reading the table…' };
  if (!link) return { subject, headline: 'Plan the items of a line together' };
  if (!isSettled(table)) return { subject, headline: 'No wheel yet', detail: whatIsOpen(table) };
  if (failure || isStopped) return { subject, headline: 'No wheel yet' };
  if (!inView || progress !== undefined) return { subject, headline: 'Searching for the wheel…' };
  if (isAsking) return { subject, headline: 'No wheel yet', detail: 'Answer the question below.' };

  const line = inView.tried ?? inView.line;
  const name = line.name || inView.lines.length > 1 ? lineName(line) : `Wheel: ${titleOf(link)}`;
  const own = inView.tried ? `${name}, what if: ${showOverrides(inView.overrides)}` : name;
  if (isPlanned(line)) return { subject: own, headline: wheelSentence(line), detail: qualitySentence(line) };
  return { subject: own, headline: line.load ? 'This line cannot keep up.' : 'This line has no wheel.' };
}

/** An input that the line in view asks for, and that no column gives. */
function needsOf({ cases }: ReadableTable, { line }: LinesInView): Need[] {
  const need = !isPlanned(line) && line.problem instanceof RowProblem && needOf(cases, line.problem.inner);
  return need ? [need] : [];
}

function Search({ progress, failure, isStopped, setStopped }: Planning): ReactElement | null {
  if (failure) return <Message intent="error">{failure}</Message>;
  if (isStopped) return <ActionButton onPress={() => setStopped(false)}>Search again</ActionButton>;
  if (progress === undefined) return null;
  return (
    <>
      <ProgressBar aria-label="Searching for the wheel" value={progress} />
      <ActionButton onPress={() => setStopped(true)}>Stop</ActionButton>
    </>
  );
}

/** The chosen table, read as LOT.LINES reads it. */
function useTableForWheels(): TableState {
  const state = useItemTable();
  const { table } = state;
  return isReadable(table) ? { ...state, table: forWheels(table) } : state;
}

export default function WheelView(): ReactElement {
  const state = useTableForWheels();
  const table = isSettled(state.table) ? state.table : undefined;
  const planning = useLines(table);
  const { inView } = planning;
  const needs = table && inView ? needsOf(table, inView) : [];
  const repeats = useOpenRepeats(table?.name, inView);
  const isAsking = repeats.open.length > 0;
  const unused = table && unusedTablesSentence(table);
  useHeading(headingOf(state, planning, isAsking));
  return (
    <TableSetup state={state} intro={INTRO} needs={needs}>
      <Search {...planning} />
      {unused && <Message intent="info">{unused}</Message>}
      <BreaksLeftOut table={table} by="Wheels" />
      {table && isAsking && <RepeatQuestion table={table} {...repeats} />}
      {table && inView && needs.length === 0 && !isAsking && <Answer table={table} inView={inView} />}
    </TableSetup>
  );
}
