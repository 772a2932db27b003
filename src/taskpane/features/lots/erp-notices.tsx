/** The sheet for the ERP has no title or stamp that could say what it lacks or that it is out of date, so the view does. */
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { forStock, forWheels } from '../../table/for-purpose';
import { isSettled, type ReadableTable, type TableProps } from '../../table/item-table';
import { StockWarning } from '../../table/plant-tables/stock-warning';
import { Message } from '../../ui/basics';
import { usePane } from '../../ui/use-pane';
import { useWork } from '../../ui/use-work';
import { readWrittenLots, type WrittenLots } from './actions';
import { holdsLots } from './erp-sheet';
import { type LotToLoad, lotsToLoad } from './lots-to-load';
import { hasTargets, withStock } from './stock-to-load';
import { dataWarning, lackWarning, sourceNotes } from './stock-words';

const IS_STALE = 'The sheet for the ERP is out of date. Write it again before you load it.';

function useWrittenLots(table: ReadableTable): WrittenLots | undefined {
  const { workbook, tasks } = usePane();
  const [read, setRead] = useState<{ owner: string; written: WrittenLots | undefined }>();
  const isResting = tasks.running !== undefined;
  useEffect(() => {
    if (isResting) return undefined;
    const reading = { cancelled: false };
    readWrittenLots(table, reading).then(
      (written) => reading.cancelled || setRead({ owner: table.name, written }),
      // The pane reports a workbook that it cannot read, and the next change brings another try.
      () => undefined,
    );
    return () => {
      reading.cancelled = true;
    };
  }, [table, workbook.version, isResting]);
  return !isResting && read?.owner === table.name ? read.written : undefined;
}

/** `lots` saves working them out again, where the view has them. */
export function ErpNotices({
  table,
  lots,
}: TableProps & { readonly lots?: readonly LotToLoad[] }): ReactElement {
  const written = useWrittenLots(table);
  const ofWheels = forWheels(table);
  const isDue = (written !== undefined || hasTargets(forStock(table).cases)) && isSettled(ofWheels);
  const [cases, wheelCases, stockCases] = [table.cases, ofWheels.cases, isDue && forStock(table).cases];
  const work = useWork(
    useMemo(
      () =>
        stockCases
          ? function* () {
              return yield* withStock(lots ?? (yield* lotsToLoad(cases, wheelCases)), stockCases);
            }
          : undefined,
      [lots, cases, wheelCases, stockCases],
    ),
  );
  const now = work.progress === undefined ? work.value : undefined;
  const isStale = useMemo(
    () => written && now && !holdsLots(written.cells, now, written.codeFormats),
    [written, now],
  );
  const [lack, doubts, notes] = useMemo(
    () => [lackWarning(now ?? []), dataWarning(now ?? []), sourceNotes(now ?? [])] as const,
    [now],
  );
  return (
    <>
      <StockWarning table={table} sentences={lack} />
      <StockWarning table={table} sentences={doubts} />
      {isStale && <Message intent="warning">{IS_STALE}</Message>}
      {notes.length > 0 && <Message intent="info">{notes.join(' ')}</Message>}
    </>
  );
}
