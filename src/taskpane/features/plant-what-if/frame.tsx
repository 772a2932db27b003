/** What the three views of a plant's what-ifs have in common. */
import type { ReactElement, ReactNode } from 'react';
import type { Problem } from '../../../core/problem';
import { RowProblem } from '../../../core/reports/line/naming';
import { BreaksLeftOut } from '../../table/breaks-left-out';
import { GoToCell } from '../../table/go-to-cell';
import { isSettled, type ReadableTable, type TableProps, titleOf, whatIsOpen } from '../../table/item-table';
import { withSheetRows } from '../../table/sheet-rows';
import { TableSetup } from '../../table/table-setup';
import { type TableState, useItemTable } from '../../table/use-item-table';
import { ActionButton, Message, Row } from '../../ui/basics';
import type { Task } from '../../ui/task';
import { type PaneHeading, useHeading, usePane } from '../../ui/use-pane';
import { type Plant, plantOfTable } from './plant';

const INTRO =
  'What would the whole plant cost if demand rose, or changeovers were quicker? Select any cell of a table that has one item in each row.';

export interface PlantProps extends TableProps {
  readonly plant: Plant;
}

export function subjectFor(table: Parameters<typeof titleOf>[0] | undefined): string {
  return table ? `What-if: ${titleOf(table)}` : 'What-if';
}

function headingUntilSettled({ isLoaded, link, table }: TableState): PaneHeading | undefined {
  const subject = subjectFor(link);
  if (!isLoaded) return { subject, headline: 'Reading the table…' };
  if (!link) return { subject, headline: 'Weigh a change to the whole plant' };
  return isSettled(table) ? undefined : { subject, headline: 'No what-ifs yet', detail: whatIsOpen(table) };
}

/** Shows `Body` once the table is settled. From then on, `Body` sets the pane's heading. */
export function OnPlant({ Body }: { readonly Body: (props: PlantProps) => ReactNode }): ReactElement {
  const state = useItemTable();
  const table: ReadableTable | undefined = isSettled(state.table) ? state.table : undefined;
  useHeading(headingUntilSettled(state));
  return (
    <TableSetup state={state} intro={INTRO}>
      {table && <Body table={table} plant={plantOfTable(table)} />}
      <BreaksLeftOut table={table} by="The figures of wheels and run plans" />
    </TableSetup>
  );
}

/** A problem of the table as it stands. If it is one row's, a button goes to its cell. */
export function TableProblem({ table, problem }: TableProps & { readonly problem: Problem }): ReactElement {
  const goToCell = problem instanceof RowProblem && (
    <GoToCell table={table} index={problem.row.index} problem={problem.inner} />
  );
  return (
    <Message intent="warning" actions={goToCell}>
      {withSheetRows(table, problem.phrase)}
    </Message>
  );
}

export function WriteButtons({
  write,
}: {
  readonly write: (task: Task, asSnapshot: boolean) => Promise<string>;
}): ReactElement {
  const { run } = usePane().tasks;
  return (
    <Row>
      <ActionButton appearance="primary" onPress={() => run('Writing', (task) => write(task, false))}>
        Write a live sheet
      </ActionButton>
      <ActionButton onPress={() => run('Writing', (task) => write(task, true))}>
        Write a snapshot
      </ActionButton>
    </Row>
  );
}
