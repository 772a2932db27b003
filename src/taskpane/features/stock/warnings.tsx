/** What stands above the answer: the items that it leaves out, and the data that it may be wrong to trust. */
import { type ReactElement, useMemo } from 'react';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import type { Problem } from '../../../core/problem';
import { plural } from '../../../core/words';
import { OwnerErrors } from '../../side-tables/errors';
import { GoToCell } from '../../table/go-to-cell';
import type { TableProps } from '../../table/item-table';
import { plantReading } from '../../table/plant-tables/reading';
import { ActionButton, Message, Note } from '../../ui/basics';
import { Fold } from '../../ui/fold';
import { byReason, leftOutSentence, nameOf, remarksOf } from './notices';
import { inputToMend, type OwnBox } from './own-values';
import type { StockSummary } from './summary';
import { columnFor } from './values';

const MOST_IN_VIEW = 3;
/** The sheet has the rest. */
export const MOST_UNDER_A_FOLD = 50;

export interface AnswerProps extends TableProps {
  readonly summary: StockSummary;
  /** Opens the boxes of one item. */
  readonly onAsk: (box: OwnBox) => void;
}

/** Shows the first few messages, and folds the others away. */
function FirstFew({
  messages,
  noun,
}: {
  readonly messages: readonly ReactElement[];
  readonly noun: string;
}): ReactElement {
  return (
    <>
      {messages.slice(0, MOST_IN_VIEW)}
      {messages.length > MOST_IN_VIEW && (
        <Fold title={plural(messages.length - MOST_IN_VIEW, `more ${noun}`)}>
          {messages.slice(MOST_IN_VIEW, MOST_UNDER_A_FOLD)}
        </Fold>
      )}
    </>
  );
}

export function LeftOut({ table, summary: { leftOut, stocked }, onAsk }: AnswerProps): ReactElement {
  const reasons = useMemo(() => byReason(table, leftOut), [table, leftOut]);
  const isInColumn = (input: Input): boolean => columnFor(table.cases, input) !== undefined;
  const messages = reasons.map(([reason, items]) => {
    const [first] = items;
    const input = first.row.name === undefined ? undefined : inputToMend(first.stock, isInColumn);
    return (
      <Message
        key={reason}
        intent={stocked.length > 0 ? 'warning' : 'error'}
        actions={
          input ? (
            <ActionButton size="small" onPress={() => onAsk({ item: nameOf(first), input })}>
              Give {nameOf(first)} its own {input.label}
            </ActionButton>
          ) : (
            <GoToCell table={table} index={first.row.index} problem={first.stock} />
          )
        }
      >
        {leftOutSentence(table, reason, items)}
      </Message>
    );
  });
  return (
    <>
      <FirstFew messages={messages} noun="reason" />
      {leftOut.length > 0 && stocked.length > 0 && (
        <Note>So the plant needs more safety stock than this shows.</Note>
      )}
    </>
  );
}

export function Doubts({ table, summary }: Omit<AnswerProps, 'onAsk'>): ReactElement {
  const doubts = useMemo(() => remarksOf(table, summary.plant, 'doubts'), [table, summary]);
  const messages = doubts.map((doubt) => (
    <Message key={doubt} intent="warning">
      {doubt}
    </Message>
  ));
  return <FirstFew messages={messages} noun="warning" />;
}

/** Why there is no answer at all. Where a formula would be told to add a change, the history's own card has a list. */
export function NoAnswer({ table, problem }: TableProps & { readonly problem: Problem }): ReactElement {
  const { matches, sideTables } = table;
  const cells = problem.input === INPUT.demandHistory.key ? sideTables.demandHistory?.values : undefined;
  const reading = useMemo(
    () => cells && plantReading('demandHistory', cells, matches, sideTables),
    [cells, matches, sideTables],
  );
  return reading?.partToAsk ? (
    <Message intent="error">
      {reading.trouble} Answer that below, under {INPUT.demandHistory.label}.
    </Message>
  ) : (
    <OwnerErrors owner={table} problems={[problem]} />
  );
}
