import { type ReactElement, useMemo } from 'react';
import type { Problem } from '../../../core/problem';
import { RowProblem } from '../../../core/reports/line/naming';
import { badLotsWarning } from '../../../core/reports/line/notes';
import { isPlanned, type PlannedLine, type SolvedLine } from '../../../core/reports/line/solve';
import { today } from '../../calendar/dates';
import { GoToCell } from '../../table/go-to-cell';
import type { TableProps } from '../../table/item-table';
import { withSheetRows } from '../../table/sheet-rows';
import { ActionButton, Message, Note, Row } from '../../ui/basics';
import { Picker, TextBox } from '../../ui/controls';
import { Fold } from '../../ui/fold';
import { usePane, useRemembered } from '../../ui/use-pane';
import { useWork } from '../../ui/use-work';
import { keepForLine, writeWheels } from './actions';
import { Loads } from './loads';
import { assumptionsInView, IGNORES_STOCK, lineName, notesInView } from './sentences';
import { Lots, Turn } from './turn-view';
import type { LinesInView } from './use-lines';
import { weeklyOffer } from './weekly';
import { canKeepFor, NO_WHAT_IF, type Override } from './what-if';
import { WhatIfBoxes } from './what-if-view';
import { tableAssumptions } from './wheel-sheets';

function NoWheel({ table, problem }: TableProps & { readonly problem: Problem }): ReactElement {
  const button = problem instanceof RowProblem && (
    <GoToCell table={table} index={problem.row.index} problem={problem} />
  );
  return (
    <Message intent="error" actions={button}>
      {withSheetRows(table, problem.phrase)}
    </Message>
  );
}

function Notes({ table, line }: TableProps & { readonly line: PlannedLine }): ReactElement | null {
  const notes = notesInView(table.cases, line);
  if (notes.length === 0) return null;
  return (
    <Fold title={`Notes (${notes.length})`}>
      {notes.map((note) => (
        <Note key={note}>{withSheetRows(table, note)}</Note>
      ))}
    </Fold>
  );
}

interface WeeklyProps {
  readonly line: PlannedLine;
  readonly onKeep: (overrides: readonly Override[]) => void;
}

function WeeklyRhythm({ line, onKeep }: WeeklyProps): ReactElement | null {
  const { value } = useWork(
    useMemo(
      () =>
        function* () {
          return { line, offer: yield* weeklyOffer(line) };
        },
      [line],
    ),
  );
  const offer = value?.line === line ? value.offer : undefined;
  if (!offer) return null;
  return (
    <Message intent="info" button={['Use this rhythm', () => onKeep([offer.override])]}>
      {offer.sentence}
    </Message>
  );
}

function optionFor(line: SolvedLine): string {
  return isPlanned(line) ? lineName(line) : `${lineName(line)} (no wheel)`;
}

/** The line in view, under its what-if if there is one. */
export function Answer({ table, inView }: TableProps & { readonly inView: LinesInView }): ReactElement {
  const { tasks, openView } = usePane();
  const [startDate, setStartDate] = useRemembered('wheel starts', today());
  const { lines, line, tried, whatIf, overrides, choose, setWhatIf } = inView;
  const shown = tried ?? line;
  const allShown = lines.map((other) => (other === line ? shown : other));
  const warning = isPlanned(shown) && badLotsWarning(shown);
  const assumed = assumptionsInView(lines, shown);
  const settings = tableAssumptions(table);
  const canKeep = canKeepFor(lines, line);
  const keep = async (kept: readonly Override[]): Promise<void> => {
    if (await tasks.runQuietly((task) => keepForLine(task, table.name, line, kept))) setWhatIf(NO_WHAT_IF);
  };
  const request = { tableName: table.name, lineInView: line.name, overrides, startDate };
  return (
    <>
      {lines.length > 1 && (
        <Picker
          horizontal
          label="Line in view"
          options={lines}
          value={line}
          nameOf={optionFor}
          onChange={choose}
        />
      )}
      {!tried && !isPlanned(line) && <NoWheel table={table} problem={line.problem} />}
      {warning && <Message intent="warning">{withSheetRows(table, warning)}</Message>}
      {assumed.length > 0 && <Message intent="info">{withSheetRows(table, assumed.join(' '))}</Message>}
      {!tried && canKeep && isPlanned(line) && (
        <WeeklyRhythm line={line} onKeep={(kept) => void keep(kept)} />
      )}
      {isPlanned(shown) && <Turn line={shown} startDate={startDate} />}
      {allShown.some(isPlanned) && (
        <Row>
          <TextBox label="The wheel starts" type="date" value={startDate} onChange={setStartDate} />
          <ActionButton
            appearance="primary"
            onPress={() => tasks.run('Writing', (task) => writeWheels(task, request))}
          >
            {lines.length > 1 ? 'Write all wheels' : 'Write wheel'}
          </ActionButton>
        </Row>
      )}
      <Message intent="info" button={['Plan from stock in Runs', () => openView('Runs')]}>
        {IGNORES_STOCK}
      </Message>
      <div>
        <WhatIfBoxes
          line={line}
          tried={tried}
          whatIf={whatIf}
          canKeep={canKeep}
          onChange={setWhatIf}
          onKeep={() => void keep(overrides)}
        />
        <Loads lines={allShown} chosen={shown} />
        {isPlanned(shown) && (
          <>
            <Fold title="Lots">
              <Lots line={shown} />
            </Fold>
            <Notes table={table} line={shown} />
          </>
        )}
      </div>
      {settings.length > 0 && <Note>{settings.join(' ')}</Note>}
    </>
  );
}
