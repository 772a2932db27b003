import type { ReactElement } from 'react';
import { Problem } from '../../../core/problem';
import { weekCountOf } from '../../../core/reports/runs/horizon';
import { plural } from '../../../core/words';
import { showDay } from '../../base/days';
import { forRuns } from '../../table/for-purpose';
import { isReadable, isSettled, titleOf, whatIsOpen } from '../../table/item-table';
import { TableSetup } from '../../table/table-setup';
import { type TableState, useItemTable } from '../../table/use-item-table';
import { Heading, Message } from '../../ui/basics';
import { type PaneHeading, useHeading } from '../../ui/use-pane';
import { LinePlan } from './line-plan';
import { DemandDoubts, FromLastWeek, LeftOut, NoPlan, Notes, Unmatched, SafetyWarnings } from './notices';
import { Overview } from './overview';
import { Progress } from './planning/progress';
import { type Plans, usePlans } from './planning/use-plans';
import { RunSettingsBoxes, useRunSettings } from '../../run-settings';
import { WriteRuns } from './sheets';
import { lineName, runSentence, shortSentence } from './words';
import { BreaksLeftOut } from '../../table/breaks-left-out';

const INTRO =
  'What to run this week, how much and in what order. Select any cell of a table with one item in each row, with its stock, demand, production rate and setup time.';

function headingOf({ isLoaded, link, table }: TableState, { inView, problem, failure }: Plans): PaneHeading {
  const subject = link ? `Runs: ${titleOf(link)}` : 'Runs';
  const none = { subject, headline: 'No run plan yet' };
  if (!isLoaded) return { subject, headline: 'Reading the table…' };
  if (!link) return { subject, headline: 'Plan this week’s runs' };
  if (!isSettled(table)) return { ...none, detail: whatIsOpen(table) };
  if (problem || failure) return { ...none, detail: 'See below for what it needs.' };
  if (!inView) return { subject, headline: 'Reading the plant…' };

  const { plant, line, shown, isStopped } = inView;
  const dated = `Runs from ${showDay(plant.startDate)}, planned for ${plural(weekCountOf(plant), 'week')}`;
  const name = lineName(line, plant);
  if (shown === line) return { subject: dated, headline: runSentence(shown), detail: shortSentence(shown) };
  if (line.failure) return { subject: dated, headline: `No run plan for ${name}.` };
  if (!line.runProblem) {
    return { subject: dated, headline: `Nothing to run on ${name}.`, detail: 'It has no demand.' };
  }
  return { subject: dated, headline: isStopped ? `No run plan for ${name} yet.` : `Planning ${name}…` };
}

/** The chosen table, read as LOT.RUNS reads it. */
function useTableForRuns(): TableState {
  const state = useItemTable();
  return isReadable(state.table) ? { ...state, table: forRuns(state.table) } : state;
}

export default function RunsView(): ReactElement {
  const state = useTableForRuns();
  const table = isSettled(state.table) ? state.table : undefined;
  const given = useRunSettings(table);
  const settings = given instanceof Problem ? undefined : given;
  const plans = usePlans(table, settings);
  const { inView, problem, failure } = plans;
  useHeading(headingOf(state, given instanceof Problem ? { problem: given } : plans));
  return (
    <TableSetup state={state} intro={INTRO}>
      {failure && <Message intent="error">{failure}</Message>}
      {table && problem && <NoPlan table={table} problem={problem} />}
      {table && settings && inView && (
        <>
          <LeftOut table={table} inView={inView} />
          <DemandDoubts table={table} inView={inView} />
          <SafetyWarnings table={table} inView={inView} />
          <Unmatched inView={inView} />
          <FromLastWeek table={table} inView={inView} />
          <Overview inView={inView} />
          <Progress inView={inView} />
          {inView.shown && (
            <LinePlan
              key={inView.line.name}
              table={table}
              inView={inView}
              line={inView.shown}
              dayStartsAt={settings.dayStartsAt}
            />
          )}
          <BreaksLeftOut table={table} by="Run plans" />
          <Notes table={table} inView={inView} />
          <Heading>Sheets for all lines</Heading>
          <WriteRuns table={table} />
        </>
      )}
      {table && (
        <>
          <Heading>Dates</Heading>
          <RunSettingsBoxes table={table} plannedWeeks={inView && weekCountOf(inView.plant)} />
        </>
      )}
    </TableSetup>
  );
}
