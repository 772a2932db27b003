import { makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, useMemo } from 'react';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import type { Cells } from '../../../core/inputs/cells/cell';
import { bracketed } from '../../../core/inputs/cells/change-text';
import { keyOf } from '../../../core/inputs/cells/tokens';
import { partNamed } from '../../../core/inputs/ranges/changes';
import { goTo } from '../../excel/ranges';
import { type ListedChange, listedChanges } from '../../matches/matches';
import { useDecide } from '../../matches/use-decide';
import { blankSheet } from './blank-tables';
import { PLANT_TABLES, type PlantTableKey } from '../../side-tables/list';
import { attachNewSheet, attachPlantSelection, detachPlantTable } from './actions.excel';
import { headingsIn, PARTS, plantReading, WORDED_PARTS } from './reading';
import { textOf } from '../../../core/inputs/side-tables/headings';
import { ActionButton, Message, Note, Row, Stack } from '../../ui/basics';
import { Picker } from '../../ui/controls';
import { Fold } from '../../ui/fold';
import { QuestionCard } from '../../ui/question-card';
import { usePane } from '../../ui/use-pane';
import { tableOwner } from '../actions';
import { ExcelTableOffer } from '../extent/questions';
import type { TableProps } from '../item-table';

const useStyles = makeStyles({
  table: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: '4px',
    paddingTop: '6px',
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  line: { margin: 0 },
});

/** What each table is for. It is said while none is attached. */
const PURPOSES: Readonly<Record<PlantTableKey, string>> = {
  forecast: 'demand by week or month',
  orders: 'what is due, and when',
  demandHistory: 'past sales, for the safety stock',
  changeovers: 'setups that depend on what ran before',
  calendar: 'stops and extra hours',
  holidays: 'days when the plant is closed',
  firmRuns: 'runs that are already decided',
  runningNow: 'what each line is set up for',
  priceBreaks: 'lower costs for larger lots',
};

type SideProps = TableProps & { readonly side: PlantTableKey };
type CellsProps = SideProps & { readonly cells: Cells };

/** Sets a change such as "Forecast: Period" among the table's matches. */
function PartPicker({ table, side, cells, part }: CellsProps & { readonly part: string }): ReactElement {
  const decide = useDecide(tableOwner(table.name));
  const removes = ({ name }: ListedChange): boolean => {
    const named = partNamed(name);
    return named?.table === INPUT[side] && keyOf(named.part) === keyOf(part);
  };
  const { label, answers } = WORDED_PARTS[part] ?? {
    label: `${part} column`,
    answers: headingsIn(cells).map(bracketed),
  };
  const name = `${INPUT[side].label}: ${part}`;
  return (
    <Picker
      horizontal
      label={label}
      options={['', ...answers]}
      value={textOf(listedChanges(table.matches).find(removes)?.value)}
      nameOf={(answer) => answer.replace(/^\[(.*)\]$/, '$1') || 'Not set'}
      onChange={(value) => void decide({ adds: value ? [{ name, value }] : [], removes })}
    />
  );
}

function Reading(props: CellsProps): ReactElement {
  const { table, side, cells } = props;
  const { summary, details, trouble, partToAsk } = useMemo(
    () => plantReading(side, cells, table.matches, table.sideTables),
    [side, cells, table.matches, table.sideTables],
  );
  const parts = PARTS[side].filter((part) => part !== partToAsk);
  return (
    <>
      <p className={useStyles().line}>
        <strong>{INPUT[side].label}:</strong> {summary ?? 'cannot be read'}
      </p>
      {trouble && !partToAsk && <Message intent="warning">{trouble}</Message>}
      {trouble && partToAsk && (
        <QuestionCard text={trouble}>
          <PartPicker {...props} part={partToAsk} />
        </QuestionCard>
      )}
      {parts.length > 0 && (
        <Fold title="How it is read">
          {details.length > 0 && <Note>{details.join(' ')}</Note>}
          {parts.map((part) => (
            <PartPicker key={part} {...props} part={part} />
          ))}
        </Fold>
      )}
    </>
  );
}

/** One side table: how it is read, and the buttons that attach or detach it. */
export function PlantSideTable({ table, side }: SideProps): ReactElement {
  const styles = useStyles();
  const { run, runQuietly } = usePane().tasks;
  const [owner, { label }, attached] = [tableOwner(table.name), INPUT[side], table.sideTables[side]];
  const { location, values } = attached ?? {};
  const button = (text: string, name: string, onPress: () => void): ReactElement => (
    <ActionButton size="small" aria-label={name} onPress={onPress}>
      {text}
    </ActionButton>
  );
  const makeBlank = (): void =>
    run('Writing', async (task) => {
      const sheetName = await attachNewSheet(task, owner, side, blankSheet(side, table.cases));
      return `Fill in the table on the sheet ${sheetName}.`;
    });
  const attach = button('Use selected', `Use selected cells as ${label}`, () =>
    run('Reading', (task) => attachPlantSelection(task, owner, side, table)),
  );
  const detach = button('Detach', `Detach ${label}`, () =>
    run('Changing', (task) => detachPlantTable(task, owner, side)),
  );
  // The same two buttons change their work, so that the focus stays on the one that was pressed.
  return (
    <div className={styles.table} role="group" aria-label={label}>
      {values ? (
        <Reading table={table} side={side} cells={values} />
      ) : (
        <p className={styles.line}>
          <strong>{label}:</strong> {attached ? 'its cells were deleted' : PURPOSES[side]}
        </p>
      )}
      <Row>
        {location
          ? button('Go to', `Go to ${label}`, () => void runQuietly(() => goTo(location.sheetId, location)))
          : button('Blank table', `Blank table for ${label}`, makeBlank)}
        {values ? detach : attach}
        {attached && !values && detach}
      </Row>
    </div>
  );
}

/** The tables that the plans read beside the items. None of them is needed. */
export function PlantSideTables({ table }: TableProps): ReactElement {
  return (
    <Stack>
      {PLANT_TABLES.map((side) => (
        <PlantSideTable key={side} table={table} side={side} />
      ))}
      <ExcelTableOffer table={table} />
    </Stack>
  );
}
