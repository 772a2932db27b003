/** Every value that a safety stock rests on, apart from the item's lot: each in a box, or named by its column. */
import type { ReactElement } from 'react';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import type { Field } from '../../../core/inputs/ranges/field';
import { quote } from '../../../core/words';
import { entryFormat } from '../../base/format';
import { matchUnitsOf, readingOf, sampleOf } from '../../matches/match-units';
import { match, remove, share } from '../../matches/matches';
import { useDecide } from '../../matches/use-decide';
import { tableOwner } from '../../table/actions';
import type { TableProps } from '../../table/item-table';
import { PlantSideTable } from '../../table/plant-tables/view';
import { SharedBox } from '../../table/shared-box';
import { ActionButton, Heading, Message, Row, Sentence } from '../../ui/basics';
import { Picker } from '../../ui/controls';
import { QuestionCard } from '../../ui/question-card';
import { usePane } from '../../ui/use-pane';
import { OWN_VALUES } from './own-values';
import { OwnValues, type OwnValuesProps } from './own-values-view';
import { showTarget } from './sentences';
import { USUAL_TARGETS } from './summary';
import { columnFor, exceptionsTo, storedFor, unusedColumnFor, unusedHistory } from './values';

/** What an empty box shows, and what it says under it. */
type Blank = readonly [placeholder: string, hint: string];

function blanksFor(hasHistory: boolean): Map<Input, Blank> {
  return new Map<Input, Blank>([
    [INPUT.fillRate, ['%', 'The share of demand to serve from stock, such as 98%.']],
    [
      INPUT.serviceLevel,
      ['%', 'Or the chance that a cycle has no shortage. With both, the higher stock holds.'],
    ],
    [
      INPUT.leadTime,
      [
        'such as 2 weeks',
        'From deciding on a run to its first good units: 10 days, 8 working days or 2 weeks.',
      ],
    ],
    [INPUT.leadTimeDeviation, ['0', 'How much it varies, such as 2 days. Without it, no run is ever late.']],
    [
      INPUT.reviewDays,
      hasHistory
        ? [
            'each period',
            'The days between two looks at the stock. Without it, once in each period of the history.',
          ]
        : [
            'all the time',
            'The days between two looks at the stock. Without it, stock is watched all the time.',
          ],
    ],
    [
      INPUT.demandDeviation,
      hasHistory
        ? [
            'from the history',
            `This would replace the history of every item. For just one, use ${OWN_VALUES}.`,
          ]
        : [
            'such as 50/week',
            'In place of a history: the standard deviation for one period. If items differ, add a column.',
          ],
    ],
  ]);
}

export function UnitQuestion({ table, field }: TableProps & { readonly field: Field }): ReactElement {
  const decide = useDecide(tableOwner(table.name));
  const { label } = field;
  return (
    <QuestionCard
      text={`${quote(label)} has no unit of time. Its first value is ${sampleOf(table.cases, field)}.`}
    >
      <Picker
        label={`Unit of ${label}`}
        options={[undefined, ...matchUnitsOf(field).choices]}
        value={undefined}
        nameOf={(unit) => unit?.words ?? 'Choose…'}
        onChange={(unit) => unit && void decide(match(label, unit.name))}
      />
    </QuestionCard>
  );
}

export function TargetQuestion({ table }: TableProps): ReactElement {
  const decide = useDecide(tableOwner(table.name));
  const keep = (value: number): void =>
    void decide(share({ name: INPUT.fillRate.label, value, numberFormat: entryFormat(INPUT.fillRate) }));
  return (
    <QuestionCard text="What share of demand do you want to serve from stock? The run plan will keep the safety stock that this takes.">
      <Row>
        {USUAL_TARGETS.map((target) => (
          <ActionButton key={target} onPress={() => keep(target)}>
            {showTarget(target)}
          </ActionButton>
        ))}
      </Row>
    </QuestionCard>
  );
}

function Value({
  table,
  input,
  blank,
}: TableProps & { readonly input: Input; readonly blank: Blank }): ReactElement {
  const { openView } = usePane();
  const { cases, matches, name } = table;
  const [column, stored] = [columnFor(cases, input), storedFor(matches, input)];
  if (column && !stored) {
    return (
      <Sentence>
        {input.label} is from the column {quote(column.label)}. Its first value is {readingOf(cases, column)}.
      </Sentence>
    );
  }
  const unused = stored ? undefined : unusedColumnFor(cases, input);
  return (
    <>
      <SharedBox
        owner={tableOwner(name)}
        input={input}
        label={stored?.name ?? input.label}
        change={stored}
        placeholder={blank[0]}
        hint={blank[1]}
      />
      {unused && (
        <Message intent="info" button={['Open Setup', () => openView('Setup')]}>
          The column {quote(unused)} is not used. To read it as {input.label}, say so in Setup.
        </Message>
      )}
    </>
  );
}

export function UnusedHistory({ table }: TableProps): ReactElement | null {
  const decide = useDecide(tableOwner(table.name));
  const [warning, stored] = [unusedHistory(table), storedFor(table.matches, INPUT.demandDeviation)];
  return warning ? (
    <Message intent="warning" button={stored && ['Use the past sales', () => void decide(remove(stored))]}>
      {warning}
    </Message>
  ) : null;
}

export function StockValues(props: OwnValuesProps): ReactElement {
  const { table } = props;
  const blanks = blanksFor(table.sideTables.demandHistory !== undefined);
  const exceptions = exceptionsTo(table.matches, [...blanks.keys()]);
  const values = [...blanks].map(([input, blank]) => <Value key={input.key} {...{ table, input, blank }} />);
  return (
    <>
      <Heading>What it rests on</Heading>
      {values.slice(0, -1)}
      <PlantSideTable table={table} side="demandHistory" />
      {values.at(-1)}
      {storedFor(table.matches, INPUT.demandDeviation) && <UnusedHistory table={table} />}
      <OwnValues {...props} exceptions={exceptions} />
    </>
  );
}
