/** Columns with a sample each, and the controls that change their meaning and unit. Nothing here is stored. */
import {
  Button,
  makeStyles,
  mergeClasses,
  Select,
  tokens,
  typographyStyles,
} from '@fluentui/react-components';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import type { Input } from '../../../core/inputs/catalogue/catalogue';
import { IGNORE, NOT_USED } from '../../../core/inputs/cells/change-text';
import type { DecimalMark } from '../../../core/inputs/cells/digits';
import { readNumberText, settle } from '../../../core/inputs/cells/numbers';
import { inputSetBy } from '../../../core/inputs/form/listed-changes';
import { unitProblem } from '../../../core/inputs/labels/unit-fit';
import { quote } from '../../../core/words';
import { showEditable } from '../../base/format';
import { paneWords } from '../../base/problem-words';
import {
  isPerPriceUnit,
  lacksUnit,
  matchUnitsOf,
  readingOf,
  sampleOf,
  showChange,
} from '../../matches/match-units';
import { optionsOf } from '../../ui/controls';
import { sharedRival } from './choices';
import { uomsFor } from './demand-unit';
import type { Column } from './guess';
import { MeaningList } from './meaning-list';
import { ambiguousText, fieldAs, nameFor, uomIn, withMark, withUom } from './names';
import type { ColumnSource } from './stored';

const useStyles = makeStyles({
  row: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) minmax(0, 1fr)',
    gap: '3px 8px',
    alignItems: 'center',
    padding: '6px 0',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  meaning: {
    minWidth: 0,
    justifyContent: 'space-between',
    textAlign: 'left',
    gap: '4px',
    '::after': { content: '"▾"' },
  },
  sample: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  remark: typographyStyles.caption1Strong,
  wide: { gridColumn: '1 / -1' },
  select: { minWidth: 0, width: '100%' },
});

const MARKS: readonly DecimalMark[] = ['.', ','];

/** The two ways to read a text such as "2,200 pcs": the name that stores each, and its words. */
export function markOptions(name: string, text: string): [name: string, words: string][] {
  const number = readNumberText(text);
  return MARKS.map((mark) => [
    withMark(name, mark),
    `${quote(text)} is ${showEditable((number && settle(number, mark)) ?? 0)}`,
  ]);
}

interface ColumnRowsProps {
  readonly table: ColumnSource;
  readonly columns: readonly Column[];
  /** Those to list, if not all. */
  readonly shown?: readonly Column[];
  readonly onChoose: (column: Column, name: string) => void;
}

function ColumnRow({
  table,
  columns,
  column,
  onChoose,
}: ColumnRowsProps & { readonly column: Column }): ReactElement {
  const styles = useStyles();
  const { cases, matches } = table;
  const { series, name, formerly, unitFrom, alsoAs = [] } = column;
  const uoms = useMemo(() => uomsFor(column, columns), [column, columns]);
  const uom = uoms.length > 0 ? uomIn(name) : undefined;
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const { field, units, ambiguous } = useMemo(() => {
    const read = fieldAs(cases, series, name);
    const offered = read && !isPerPriceUnit(cases, read) ? matchUnitsOf(read) : undefined;
    return { field: read, units: offered, ambiguous: read && ambiguousText(cases, read) };
  }, [cases, series, name]);
  const hasUnits = units !== undefined && units.choices.length > 1;
  const meaning = field?.input.label ?? NOT_USED;
  const rival = sharedRival(matches, column);
  const misfit = field && unitProblem(field.input, field.unit);
  const remarks = [
    formerly && `It seems to be ${quote(formerly)} under a new heading.`,
    unitFrom && `It is taken to be in ${uom}, like ${quote(unitFrom)}.`,
    rival && `It takes the place of ${showChange(rival)} for every item. To keep that, choose ${NOT_USED}.`,
    misfit && paneWords(misfit),
    field && lacksUnit(field) && 'Its heading has no unit of time, and a safety stock needs one.',
    ...alsoAs.map((other) => `It is also read as ${other}.`),
  ].filter(Boolean);

  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };
  const pick = (input: Input | undefined): void => {
    if (input !== field?.input) onChoose(column, input ? nameFor(table, series, input) : IGNORE);
    close();
  };
  return (
    <div className={styles.row}>
      <span>{series.label}</span>
      <Button
        ref={button}
        size="small"
        className={styles.meaning}
        aria-label={`${series.label}: ${meaning}`}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {meaning}
      </Button>
      <span className={mergeClasses(styles.sample, !hasUnits && styles.wide)}>
        {field ? readingOf(cases, field) : sampleOf(cases, series)}
      </span>
      {hasUnits && (
        <Select
          size="small"
          aria-label={`Unit of ${series.label}`}
          select={{ className: styles.select }}
          value={units.current?.name ?? ''}
          onChange={(_, { value }) =>
            onChoose(column, withMark(uom ? withUom(value, uom) : value, field?.unit.decimalMark))
          }
        >
          {!units.current && <option value="">Choose a unit…</option>}
          {optionsOf(units.choices.map((choice) => [choice.name, choice.words]))}
        </Select>
      )}
      {uoms.length > 0 && (
        <Select
          size="small"
          aria-label={`What ${series.label} counts`}
          className={styles.wide}
          select={{ className: styles.select }}
          value={uom ?? 'units'}
          onChange={(_, { value }) => onChoose(column, withUom(name, value))}
        >
          {optionsOf([...new Set([...uoms, 'units'])].map((each) => [each, `Counted in ${each}`]))}
        </Select>
      )}
      {ambiguous && (
        <Select
          size="small"
          aria-label={`Numbers in ${series.label}`}
          className={styles.wide}
          select={{ className: styles.select }}
          value={name}
          onChange={(_, { value }) => onChoose(column, value)}
        >
          {optionsOf(markOptions(name, ambiguous))}
        </Select>
      )}
      {remarks.length > 0 && (
        <span className={mergeClasses(styles.remark, styles.wide)}>{remarks.join(' ')}</span>
      )}
      {isOpen && (
        <MeaningList
          heading={series.label}
          taken={columns.flatMap((other) => inputSetBy(other.name) ?? [])}
          onPick={pick}
          onClose={close}
        />
      )}
    </div>
  );
}

export function ColumnRows(props: ColumnRowsProps): ReactElement {
  return (
    <div>
      {(props.shown ?? props.columns).map((column) => (
        <ColumnRow key={column.series.label} {...props} column={column} />
      ))}
    </div>
  );
}
