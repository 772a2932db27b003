import { ProgressBar } from '@fluentui/react-components';
import { type ReactElement, useMemo } from 'react';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { descriptionOf } from '../../../core/reports/item/descriptions';
import { plural } from '../../../core/words';
import { givenFormat, show } from '../../base/format';
import { forWheels } from '../../table/for-purpose';
import { isReadable, isSettled, type ItemTable, type TableProps } from '../../table/item-table';
import { useOpenRow } from '../../table/row/use-open-row';
import { withSheetRows } from '../../table/sheet-rows';
import { ActionButton, Message, Note, Sentence } from '../../ui/basics';
import { Figures } from '../../ui/figures';
import { usePane } from '../../ui/use-pane';
import { useWork, type WorkState } from '../../ui/use-work';
import { writeForErp } from './actions';
import { breakWarnings, largestChangesFirst, loadSentence, reasonsOnLines } from './load-summary';
import { type LotToLoad, lotsToLoad } from './lots-to-load';
import { ErpNotices } from './erp-notices';
import { BreaksLeftOut } from '../../table/breaks-left-out';

const MOST_SHOWN = 6;
const MOST_REASONS = 3;

/** Whether the table names lines, and nothing stands in the way of their wheels. */
export function hasWheels(table: ItemTable | undefined): boolean {
  return (
    isReadable(table) &&
    table.cases.otherFields.some(({ input }) => input === INPUT.line) &&
    isSettled(forWheels(table))
  );
}

export function WriteForErp({ table }: TableProps): ReactElement {
  const { run } = usePane().tasks;
  return (
    <ActionButton
      appearance="primary"
      onPress={() => run('Writing', (task) => writeForErp(task, table.name))}
    >
      Write for ERP
    </ActionButton>
  );
}

function LargestChanges({
  table,
  lots,
}: TableProps & { readonly lots: readonly LotToLoad[] }): ReactElement | null {
  const { linkTo } = useOpenRow(table);
  const ranked = useMemo(() => largestChangesFirst(lots), [lots]);
  if (ranked.length === 0) return null;
  const hasToday = ranked.some(({ currentLot }) => currentLot);
  const showLot = (lot: number | undefined): string => (lot ? show(lot, givenFormat([lot])) : '');
  const rest = ranked.length - MOST_SHOWN;
  return (
    <>
      <Figures
        caption={hasToday && rest > 0 ? 'Lots to load that change most' : 'Lots to load'}
        header={[INPUT.item.label, ...(hasToday ? ['Today'] : []), 'Load', 'From']}
        rows={ranked
          .slice(0, MOST_SHOWN)
          .map(({ item, currentLot, lot, basis }) => [
            item.name === undefined
              ? `${INPUT.item.label} ${item.index + 1}`
              : linkTo(item.name, descriptionOf(item)),
            ...(hasToday ? [showLot(currentLot)] : []),
            showLot(lot),
            basis === 'wheel' ? 'Wheel' : 'Own plan',
          ])}
      />
      {rest > 0 && <Note>The sheet for the ERP has {plural(rest, 'more lot')}.</Note>}
    </>
  );
}

export type Loading = WorkState<readonly LotToLoad[]>;

/** There are none for a table without wheels. */
export function useLotsToLoad(table: ItemTable | undefined): Loading {
  const [cases, wheelCases] =
    isReadable(table) && hasWheels(table) ? [table.cases, forWheels(table).cases] : [];
  return useWork(
    useMemo(() => cases && wheelCases && (() => lotsToLoad(cases, wheelCases)), [cases, wheelCases]),
  );
}

/** The lots to load, if wheels may take some of them off the table's price breaks. They are empty during the search. */
export function lotsWithoutBreaks(
  table: ItemTable,
  { value, progress }: Loading,
): readonly LotToLoad[] | undefined {
  if (!table.sideTables.priceBreaks || !hasWheels(table)) return undefined;
  if (!value || progress !== undefined) return [];
  return value.some(({ sharesLine }) => sharesLine) ? value : undefined;
}

/** Which lot to load, for a table that names lines. */
export function LotsToLoad({
  table,
  loading,
}: TableProps & { readonly loading: Loading }): ReactElement | null {
  const { openView } = usePane();
  const { value: lots, progress, failure } = loading;
  if (failure) return <Message intent="error">{failure}</Message>;
  if (progress !== undefined) return <ProgressBar aria-label="Searching for the wheels" value={progress} />;
  if (!lots) return null;
  return (
    <>
      <Sentence strong>{loadSentence(lots)}</Sentence>
      <ErpNotices table={table} lots={lots} />
      {breakWarnings(lots).map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      {lots.some(({ basis }) => basis === 'wheel') && (
        <BreaksLeftOut table={table} by="The lots from a wheel" />
      )}
      {reasonsOnLines(lots)
        .slice(0, MOST_REASONS)
        .map((reason, at) => (
          <Message key={at} intent="warning" button={['Open Wheel', () => openView('Wheel')]}>
            {withSheetRows(table, reason)}
          </Message>
        ))}
      <LargestChanges table={table} lots={lots} />
      <WriteForErp table={table} />
    </>
  );
}
