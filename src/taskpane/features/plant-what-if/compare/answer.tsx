import { Fragment, type ReactElement, useMemo } from 'react';
import type { Phrase } from '../../../../core/phrase';
import type { Compared } from '../../../../core/reports/plant/comparison';
import { RowProblem } from '../../../../core/reports/line/naming';
import { withSheetRows } from '../../../table/sheet-rows';
import { Message, Note, Sentence } from '../../../ui/basics';
import { Chart } from '../../../ui/chart';
import { Figures } from '../../../ui/figures';
import { Fold } from '../../../ui/fold';
import { rowWithDifferences, useTwoOf } from '../../../what-if/side-by-side';
import { type PlantProps, TableProblem } from '../frame';
import { cautionsOn } from '../scenarios/cautions';
import type { Scenario } from '../scenarios/store';
import { savingsChart } from './dated-sheet';
import { totalRows } from './rows';
import { hasAnySaving, keepingSentence, notesOf, problemsOf, tellsOf, verdictOn } from './sentences';

interface AnswerProps extends PlantProps {
  /** Base, and then each scenario. */
  readonly columns: readonly Compared[];
  readonly scenarios: readonly Scenario[];
}

/** What each scenario comes to, with its warnings, and then the figures side by side. */
export function Answer({ table, plant, columns, scenarios }: AnswerProps): ReactElement {
  const [base, ...others] = columns;
  const [shown, pickers] = useTwoOf('compared plant scenarios', others);
  const cautions = useMemo(
    () => new Map(scenarios.map(({ name, rows }) => [name, cautionsOn(plant, rows)])),
    [plant, scenarios],
  );
  const wrongRows = problemsOf(base).filter((problem) => problem instanceof RowProblem);
  const worded = (notes: readonly Phrase[]): string[] => notes.map((note) => withSheetRows(table, note));
  const warningsOf = (column: Compared): Phrase[] =>
    notesOf(column).warnings.filter((warning) => !tellsOf(warning, wrongRows));
  const warn = (notes: readonly Phrase[], intent: 'warning' | 'error'): ReactElement[] =>
    worded(notes).map((text) => (
      <Message key={text} intent={intent}>
        {text}
      </Message>
    ));
  const assumed = worded(notesOf(base).others);
  return (
    <>
      {wrongRows.map((problem) => (
        <TableProblem key={problem.message} table={table} problem={problem} />
      ))}
      {warningsOf(base).length > 0 && <Sentence strong>The plant as it stands</Sentence>}
      {warn(warningsOf(base), 'warning')}
      {others.map((column, at) => (
        <Fragment key={at}>
          <div>
            <Sentence strong>{verdictOn(base, column)}</Sentence>
            <Note>{worded([keepingSentence(column) ?? '', ...notesOf(column).others]).join(' ')}</Note>
          </div>
          {warn(warningsOf(column), column.failure ? 'error' : 'warning')}
          {warn(cautions.get(column.name) ?? [], 'warning')}
        </Fragment>
      ))}
      {pickers}
      <Figures
        caption="Side by side"
        header={['', base.name, ...shown.map(({ name }) => name)]}
        rows={totalRows([base, ...shown]).map(rowWithDifferences)}
      />
      <Note>
        Base is the table as it stands. Under a marked figure stands its difference from Base. Cost is that of
        a year with each item at its own best lot, and Wheel cost that of taking turns on the lines. Neither
        counts safety stock, and nor does Stock value.
      </Note>
      {others.length > 1 && hasAnySaving(columns) && <Chart data={savingsChart(columns)} />}
      {assumed.length > 0 && (
        <Fold title="What is assumed">
          {assumed.map((note) => (
            <Note key={note}>{note}</Note>
          ))}
        </Fold>
      )}
    </>
  );
}
