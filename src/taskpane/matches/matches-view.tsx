/** Which column of a table, or row of a block, is which input. Every answer is stored among the range's matches. */
import { makeStyles, mergeClasses, Select, tokens, typographyStyles } from '@fluentui/react-components';
import { type ReactElement, useMemo } from 'react';
import { type Account, accountsOf } from '../../core/inputs/call/accounts';
import type { Cases } from '../../core/inputs/call/cases';
import { type Input, isSideTable } from '../../core/inputs/catalogue/catalogue';
import { FOR_ONE_ITEM } from '../../core/inputs/catalogue/purposes';
import { IGNORE, NOT_USED } from '../../core/inputs/cells/change-text';
import { nameForChange, type Question } from '../../core/inputs/questions/suggestions';
import type { Field, Labelled } from '../../core/inputs/ranges/field';
import { plural, quote } from '../../core/words';
import { paneWords } from '../base/problem-words';
import { ActionButton, Row } from '../ui/basics';
import { optionsOf, Picker } from '../ui/controls';
import { Fold } from '../ui/fold';
import { QuestionCard } from '../ui/question-card';
import { isPerPriceUnit, matchUnitsOf, nameForMoved, readingOf, sampleOf } from './match-units';
import { both, match, type Owner, unmatch } from './matches';
import { type LostMatch, openPointsOf } from './open-points';
import { useDecide } from './use-decide';

const useStyles = makeStyles({
  match: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) minmax(0, 1.15fr)',
    gap: '3px 8px',
    alignItems: 'center',
    paddingBottom: '8px',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  sample: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  wide: { gridColumn: '1 / -1' },
  select: { minWidth: 0, width: '100%' },
});

const MATCHABLE = [...FOR_ONE_ITEM]
  .filter((input) => !isSideTable(input))
  .sort((a, b) => a.label.localeCompare(b.label, 'en'));

interface MatchesProps {
  readonly owner: Owner;
  /** The range, read with its matches. */
  readonly cases: Cases;
}

/** Remembers how each row or column is read, since finding out may look at every cell of a large table. */
function useAccounts(cases: Cases): Account[] {
  return useMemo(() => accountsOf(cases), [cases]);
}

function partOf({ source }: Cases): string {
  return source.layout === 'table' ? 'column' : 'row';
}

interface SeriesPickerProps {
  readonly cases: Cases;
  readonly input: Input;
  readonly onPick: (series: Labelled) => void;
}

/** Picks the row or column that holds an input, among those that nothing reads. */
export function SeriesPicker({ cases, input, onPick }: SeriesPickerProps): ReactElement | null {
  const unread = useAccounts(cases).flatMap((account) => ('field' in account ? [] : [account.series]));
  if (unread.length === 0) return null;
  return (
    <Picker
      label={`The ${partOf(cases)} with ${input.label}`}
      options={[undefined, ...unread]}
      value={undefined}
      nameOf={(series) => (series ? `${series.label} (${sampleOf(cases, series)})` : 'Choose…')}
      onChange={(series) => series && onPick(series)}
    />
  );
}

export function InQuestion({
  owner,
  cases,
  question,
}: MatchesProps & { readonly question: Question }): ReactElement {
  const decide = useDecide(owner);
  const { series, suggestion, problem } = question;
  const answer = (name: string): void => void decide(match(series.label, name));
  const text = suggestion
    ? `Should ${quote(series.label)} be read as ${suggestion}? Its ${cases.source.layout === 'table' ? 'first value' : 'value'} is ${sampleOf(cases, series)}.`
    : paneWords(problem);
  return (
    <QuestionCard text={text}>
      <Row>
        {suggestion && (
          <ActionButton appearance="primary" onPress={() => answer(suggestion)}>
            Yes
          </ActionButton>
        )}
        <ActionButton onPress={() => answer(IGNORE)}>
          {suggestion ? 'No, leave it out' : 'Leave it out'}
        </ActionButton>
      </Row>
      <Picker
        horizontal
        label="Or read it as"
        options={[undefined, ...MATCHABLE]}
        value={undefined}
        nameOf={(input) => input?.label ?? 'Choose…'}
        onChange={(input) => input && answer(nameForChange(series, input))}
      />
    </QuestionCard>
  );
}

export function LostMatchCard({
  owner,
  cases,
  lost,
}: MatchesProps & { readonly lost: LostMatch }): ReactElement {
  const decide = useDecide(owner);
  const { input, label } = lost;
  const move = (series: Labelled): void =>
    void decide(both(unmatch(label), match(series.label, nameForMoved(lost, series))));
  return (
    <QuestionCard
      text={`${input.label} was read from ${quote(label)}, but no ${partOf(cases)} is called so now.`}
    >
      <SeriesPicker cases={cases} input={input} onPick={move} />
      <ActionButton onPress={() => void decide(unmatch(label))}>Go on without it</ActionButton>
    </QuestionCard>
  );
}

/** The labels that are in question, and the matches whose label is gone. No plan is sound while there are any. */
export function MatchQuestions({ owner, cases }: MatchesProps): ReactElement {
  const { questions, lost } = openPointsOf(cases);
  return (
    <>
      {lost.map((mapping, at) => (
        <LostMatchCard key={at} owner={owner} cases={cases} lost={mapping} />
      ))}
      {questions.map((question, at) => (
        <InQuestion key={`${at} ${question.series.label}`} owner={owner} cases={cases} question={question} />
      ))}
    </>
  );
}

function UnitSelect({ owner, field }: { readonly owner: Owner; readonly field: Field }): ReactElement {
  const decide = useDecide(owner);
  const { choices, current, isGuessed } = matchUnitsOf(field);
  return (
    <Select
      size="small"
      aria-label={`Unit of ${field.label}`}
      select={{ className: useStyles().select }}
      value={current && !isGuessed ? current.name : ''}
      onChange={(_, { value }) => void decide(match(field.label, value))}
    >
      {!current && <option value="">Choose a unit…</option>}
      {current && isGuessed && <option value="">{current.words}, by its values</option>}
      {optionsOf(choices.map(({ name, words }) => [name, words]))}
    </Select>
  );
}

function MatchRow({ owner, cases, account }: MatchesProps & { readonly account: Account }): ReactElement {
  const styles = useStyles();
  const decide = useDecide(owner);
  const { series } = account;
  const field = account.status === 'read' ? account.field : undefined;
  const hasUnits =
    field !== undefined && !isPerPriceUnit(cases, field) && matchUnitsOf(field).choices.length > 1;
  const pick = (input: Input | undefined): void =>
    void decide(match(series.label, input ? nameForChange(series, input) : IGNORE));
  const sample = field ? readingOf(cases, field) : sampleOf(cases, series);
  return (
    <div className={styles.match}>
      <span>{series.label}</span>
      <Select
        size="small"
        aria-label={`Read ${series.label} as`}
        select={{ className: styles.select }}
        value={field?.input.key ?? ''}
        onChange={(_, { value }) => pick(MATCHABLE.find(({ key }) => key === value))}
      >
        <option value="">{NOT_USED}</option>
        {optionsOf(MATCHABLE.map(({ key, label }) => [key, label]))}
      </Select>
      <span className={mergeClasses(styles.sample, !hasUnits && styles.wide)}>
        {account.status === 'replaced'
          ? `${sample}. Another ${account.field.input.label} takes its place.`
          : sample}
      </span>
      {hasUnits && <UnitSelect owner={owner} field={field} />}
    </div>
  );
}

/** Every row or column that is not in question, with a sample value: first those that are read, and then the rest. */
export function MatchEditor({ owner, cases }: MatchesProps): ReactElement {
  const accounts = useAccounts(cases).filter(({ status }) => status !== 'in question');
  const rowsOf = (...statuses: Account['status'][]): ReactElement[] =>
    accounts.flatMap((account, at) =>
      statuses.includes(account.status)
        ? [<MatchRow key={at} owner={owner} cases={cases} account={account} />]
        : [],
    );
  const others = rowsOf('unused', 'ignored', 'harmless');
  return (
    <>
      {rowsOf('read', 'replaced')}
      {others.length > 0 && <Fold title={`${plural(others.length, partOf(cases))} not used`}>{others}</Fold>}
    </>
  );
}
