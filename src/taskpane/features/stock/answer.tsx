import { type ReactElement, type ReactNode, useMemo } from 'react';
import { nameOrNumber } from '../../../core/inputs/call/identity';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { descriptionOf } from '../../../core/reports/item/descriptions';
import { plural } from '../../../core/words';
import { PERCENT, show } from '../../base/format';
import { BreaksLeftOut } from '../../table/breaks-left-out';
import { GoToCell } from '../../table/go-to-cell';
import type { TableProps } from '../../table/item-table';
import { problemWords, someNames } from '../../table/row-problems';
import { withSheetRows } from '../../table/sheet-rows';
import { ActionButton, Message, Note, Row, Sentence } from '../../ui/basics';
import { Chart } from '../../ui/chart';
import { type Figure, Figures } from '../../ui/figures';
import { Fold } from '../../ui/fold';
import { usePane } from '../../ui/use-pane';
import { writeStock } from './actions';
import { tradeOffChart } from './chart';
import { byReason, nameOf, notesOf, runsSentence } from './notices';
import { IF_SHORT, testSentence, WHAT_THE_TEST_IS } from './sentences';
import { promised, type StockedItem, type StockSummary } from './summary';

const MOST_REASONS = 3;
const MOST_LISTED = 6;
/** The sheet has the rest. */
const MOST_UNDER_A_FOLD = 50;

interface AnswerProps extends TableProps {
  readonly summary: StockSummary;
}

function LeftOut({ table, summary: { leftOut, stocked } }: AnswerProps): ReactElement {
  const reasons = useMemo(
    () => byReason(leftOut, (problem) => problemWords(table, problem)),
    [table, leftOut],
  );
  const messages = reasons.slice(0, MOST_UNDER_A_FOLD).map(([reason, items]) => (
    <Message
      key={reason}
      intent={stocked.length > 0 ? 'warning' : 'error'}
      actions={<GoToCell table={table} index={items[0].row.index} problem={items[0].stock} />}
    >
      {someNames(items.map(nameOf))} {items.length > 1 ? 'are' : 'is'} left out. {reason}
    </Message>
  ));
  return (
    <>
      {messages.slice(0, MOST_REASONS)}
      {reasons.length > MOST_REASONS && (
        <Fold title={plural(reasons.length - MOST_REASONS, 'more reason')}>
          {messages.slice(MOST_REASONS)}
        </Fold>
      )}
      {leftOut.length > 0 && stocked.length > 0 && (
        <Note>So the plant needs more safety stock than this shows.</Note>
      )}
    </>
  );
}

function labelOf({ row }: StockedItem): Figure {
  return { text: String(nameOrNumber(row)), detail: descriptionOf(row) };
}

function FallingShort({ summary }: Pick<AnswerProps, 'summary'>): ReactElement {
  const { short } = summary;
  const listOf = (caption: string, items: readonly StockedItem[]): ReactElement => (
    <Figures
      caption={caption}
      header={[INPUT.item.label, 'Promised', 'Tested']}
      rows={items.map((item) => [
        labelOf(item),
        show(promised(item.stock), PERCENT),
        show(item.stock.testedFillRate ?? 0, PERCENT),
      ])}
    />
  );
  if (short.length === 0) return <Sentence>{testSentence(summary)}</Sentence>;
  return (
    <>
      <Message intent="warning">{testSentence(summary)}</Message>
      {listOf('Fill rates that fall short', short.slice(0, MOST_LISTED))}
      {short.length > MOST_LISTED && (
        <Fold title={plural(short.length - MOST_LISTED, 'more item')}>
          {listOf('The next worst', short.slice(MOST_LISTED, MOST_UNDER_A_FOLD))}
        </Fold>
      )}
      <Sentence>{IF_SHORT}</Sentence>
      <Note>{WHAT_THE_TEST_IS}</Note>
    </>
  );
}

function Largest({ summary: { stocked } }: Pick<AnswerProps, 'summary'>): ReactElement {
  const shown = stocked.slice(0, MOST_LISTED);
  const quantity = ({ unit }: StockedItem, amount: number): Figure => ({
    text: Math.abs(amount) < 1e-6 ? '0' : show(amount),
    detail: unit,
  });
  return (
    <>
      <Figures
        caption={stocked.length > MOST_LISTED ? 'The largest safety stocks' : 'Safety stocks'}
        header={[INPUT.item.label, 'Safety stock', 'Reorder point']}
        rows={shown.map((item) => [
          labelOf(item),
          quantity(item, item.stock.safetyStock),
          quantity(item, item.stock.reorderPoint),
        ])}
      />
      <Note>
        Start a run when the stock, with what is under way, falls to the reorder point.
        {shown.some(({ stock }) => stock.safetyStock < 0) &&
          ' A safety stock below 0 means that the lot alone covers the target. It counts as 0.'}
      </Note>
    </>
  );
}

function WriteStock({ table }: TableProps): ReactElement {
  const { tasks, openView } = usePane();
  const write = (asSnapshot: boolean) => (): void =>
    tasks.run('Writing the reorder points', (task) => writeStock(task, table.name, asSnapshot));
  return (
    <>
      <Row>
        <ActionButton appearance="primary" onPress={write(false)}>
          Write a live sheet
        </ActionButton>
        <ActionButton onPress={write(true)}>Write a snapshot</ActionButton>
      </Row>
      <Message intent="info" button={['Open Lots', () => openView('Lots')]}>
        These figures are for each item’s own best lot. Write for ERP gives those that suit the lots to load.
      </Message>
    </>
  );
}

function Notes({ table, summary }: AnswerProps): ReactNode {
  const notes = useMemo(() => notesOf(summary.plant), [summary]);
  return (
    notes.length > 0 && (
      <Fold title={plural(notes.length, 'note')}>
        {notes.slice(0, MOST_UNDER_A_FOLD).map((note) => (
          <Note key={note}>{withSheetRows(table, note)}</Note>
        ))}
      </Fold>
    )
  );
}

export function Answer({
  table,
  summary,
  ownSafety,
}: AnswerProps & { readonly ownSafety: readonly StockedItem[] }): ReactElement {
  const chart = useMemo(() => tradeOffChart(summary), [summary]);
  return (
    <>
      <LeftOut table={table} summary={summary} />
      {summary.stocked.length > 0 && (
        <>
          <Chart data={chart} />
          <FallingShort summary={summary} />
          <Largest summary={summary} />
          <Sentence>{runsSentence(summary, ownSafety)}</Sentence>
          <BreaksLeftOut table={table} by="The safety stocks of run plans" />
          <WriteStock table={table} />
        </>
      )}
      <Notes table={table} summary={summary} />
    </>
  );
}
