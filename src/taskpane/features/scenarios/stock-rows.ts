import { itemReader } from '../../../core/inputs/call/plant';
import { Problem } from '../../../core/problem';
import type { Outcome } from '../../../core/reports/item/outcome';
import { untestedStockOf } from '../../../core/reports/reorder/item';
import { itemProblemOf } from '../../../core/reports/reorder/item-problem';
import { unitOf } from '../../base/amounts';
import { formatFor } from '../../base/format';
import { type ComparedRow, comparedRow } from '../../what-if/comparison';

const FIGURES = { reorderPoint: 'Reorder point', safetyStock: 'Safety stock' } as const;

/** The rows of a comparison on when to start a run. A column without a reorder point is empty there. */
export function stockRows(all: readonly Outcome[]): ComparedRow[] {
  const stocks = all.map(({ cases, solution }) => {
    const stock = cases && solution && untestedStockOf(itemProblemOf(itemReader(cases)(0, 0), undefined));
    return stock instanceof Problem ? undefined : stock;
  });
  const units = all.flatMap(({ values }) => (values ? [unitOf(values)] : []));
  return (Object.keys(FIGURES) as (keyof typeof FIGURES)[]).map((key) => {
    const cells = stocks.map((stock) => stock?.[key] ?? '');
    return comparedRow(FIGURES[key], units, formatFor(cells), cells);
  });
}
