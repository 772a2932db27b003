import { type ReactElement, type ReactNode, useMemo } from 'react';
import { nameOrNumber } from '../../../core/inputs/call/identity';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { descriptionOf } from '../../../core/reports/item/descriptions';
import { promisedBy } from '../../../core/reports/reorder/target';
import { plural } from '../../../core/words';
import { PERCENT, show } from '../../base/format';
import { BreaksLeftOut } from '../../table/breaks-left-out';
import type { TableProps } from '../../table/item-table';
import { ActionButton, Message, Note, Row, Sentence } from '../../ui/basics';
import { Chart } from '../../ui/chart';
import { type Figure, Figures } from '../../ui/figures';
import { Fold } from '../../ui/fold';
import { usePane } from '../../ui/use-pane';
import { writeStock } from './actions';
import { measureName, tradeOffChart } from './chart';
import { nameOf, remarksOf, runsSentence } from './notices';
import { IF_SHORT, moneyFormat, showLevel, testSentence, WHAT_THE_TEST_IS } from './sentences';
import { type StockedItem, totalsOf } from './summary';
import { type AnswerProps, Doubts, LeftOut, MOST_UNDER_A_FOLD } from './warnings';

const MOST_LISTED = 6;

function labelOf({ row }: StockedItem): Figure {
  return { text: String(nameOrNumber(row)), detail: descriptionOf(row) };
}

function FallingShort({ summary, onAsk }: Omit<AnswerProps, 'table'>): ReactElement {
  const { short } = summary;
  const worst = short.find(({ row }) => row.name !== undefined);
  const askTarget = (item: StockedItem) => (): void =>
    onAsk({ item: nameOf(item), input: item.stock.target.fillRate ? INPUT.fillRate : INPUT.serviceLevel });
  const listOf = (caption: string, items: readonly StockedItem[]): ReactElement => (
    <Figures
      caption={caption}
      header={[INPUT.item.label, 'Promised', 'Tested']}
      rows={items.map((item) => [
        { ...labelOf(item), onPress: item.row.name === undefined ? undefined : askTarget(item) },
        show(promisedBy(item.stock), PERCENT),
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
      {worst && (
        <ActionButton size="small" onPress={askTarget(worst)}>
          Give {nameOf(worst)} its own target
        </ActionButton>
      )}
      <Note>{WHAT_THE_TEST_IS}</Note>
    </>
  );
}

function Largest({ summary: { stocked, measure, unit } }: Pick<AnswerProps, 'summary'>): ReactElement {
  const shown = stocked.slice(0, MOST_LISTED);
  // They are sorted by the answer's measure, so that is shown too, unless it is the safety stock itself.
  const money = measure === 'units' ? [] : shown.map(({ stock }) => totalsOf(stock)[measure]);
  const quantity = (item: StockedItem, amount: number): Figure => ({
    text: showLevel(item, amount),
    detail: item.unit,
  });
  return (
    <>
      <Figures
        caption={stocked.length > MOST_LISTED ? 'The largest safety stocks' : 'Safety stocks'}
        header={[
          INPUT.item.label,
          ...(money.length > 0 ? [measureName(measure, unit)] : []),
          'Safety stock',
          'Reorder point',
        ]}
        rows={shown.map((item, at) => [
          labelOf(item),
          ...(money.length > 0 ? [show(money[at], moneyFormat(money))] : []),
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

function Notes({ table, summary }: Omit<AnswerProps, 'onAsk'>): ReactNode {
  const notes = useMemo(() => remarksOf(table, summary.plant, 'notes'), [table, summary]);
  return (
    notes.length > 0 && (
      <Fold title={plural(notes.length, 'note')}>
        {notes.slice(0, MOST_UNDER_A_FOLD).map((note) => (
          <Note key={note}>{note}</Note>
        ))}
      </Fold>
    )
  );
}

export function Answer({
  table,
  summary,
  ownSafety,
  onAsk,
}: AnswerProps & { readonly ownSafety: readonly StockedItem[] }): ReactElement {
  const chart = useMemo(() => tradeOffChart(summary), [summary]);
  return (
    <>
      <LeftOut table={table} summary={summary} onAsk={onAsk} />
      <Doubts table={table} summary={summary} />
      {summary.stocked.length > 0 && (
        <>
          <Chart data={chart} />
          <FallingShort summary={summary} onAsk={onAsk} />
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
