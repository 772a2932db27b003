import {
  Field,
  Input as TextBox,
  makeStyles,
  Select,
  tokens,
  typographyStyles,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { INPUT, isShare } from '../../../core/inputs/catalogue/catalogue';
import { plural } from '../../../core/words';
import { hintFor } from '../../table/shared-box';
import { Message, Note } from '../../ui/basics';
import { optionsOf } from '../../ui/controls';
import { Fold } from '../../ui/fold';
import { type Box, slipIn } from './boxes';
import type { LineTime, WorkingTime } from './working-time';

const useStyles = makeStyles({
  field: { gridTemplateColumns: 'minmax(0, 1fr)' },
  control: { minWidth: 0, width: '100%' },
  table: {
    width: '100%',
    tableLayout: 'fixed',
    borderCollapse: 'collapse',
    '& td': { padding: '2px 0 2px 4px' },
  },
  heading: {
    ...typographyStyles.caption1,
    textAlign: 'left',
    verticalAlign: 'bottom',
    paddingLeft: '4px',
    color: tokens.colorNeutralForeground2,
  },
  line: { ...typographyStyles.body1, textAlign: 'left', padding: 0 },
  corner: { width: '31%' },
});

/** More lines than this stand under a fold. */
const MOST_OPEN = 6;

const IF_EMPTY = new Map([
  [INPUT.setupCost, ' Without it, runs count only a setup’s time, and Lots has no plan.'],
  [INPUT.demand, ' Without it, your other tables give the demand, and Lots has no plan.'],
]);

export interface BoxProps {
  readonly onType: (box: Box, text: string) => void;
  /** Whether the user has tried to confirm. No slip is shown before that, since typing passes through many. */
  readonly isChecked: boolean;
}

export function ValueField({ box, onType, isChecked }: BoxProps & { readonly box: Box }): ReactElement {
  const styles = useStyles();
  const { input, label, text, stored, isRequired } = box;
  const ifEmpty = (!isRequired && IF_EMPTY.get(input)) || '';
  const hint = stored ? stored.formula && `The cell holds ${stored.formula}.` : hintFor(input) + ifEmpty;
  return (
    <Field
      className={styles.field}
      label={label}
      required={isRequired}
      hint={hint}
      validationMessage={isChecked ? slipIn(box) : undefined}
    >
      {input.choices ? (
        <Select value={text} onChange={(_, { value }) => onType(box, value)}>
          {optionsOf([...new Set(['', ...input.choices, text])].map((choice) => [choice, choice || 'None']))}
        </Select>
      ) : (
        <TextBox
          input={{ className: styles.control }}
          value={text}
          placeholder={isShare(input) ? input.unit.replace('share', '%') : input.unit}
          onChange={(_, { value }) => onType(box, value)}
        />
      )}
    </Field>
  );
}

function TimeTable({
  rows,
  onType,
  isChecked,
}: BoxProps & { readonly rows: readonly LineTime[] }): ReactElement {
  const styles = useStyles();
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <td className={styles.corner} />
          {rows[0].boxes.map(({ input }) => (
            <th key={input.key} scope="col" className={styles.heading}>
              {input === INPUT.workingWeek ? 'Days per week' : input.label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ line, boxes }) => (
          <tr key={boxes[0].key}>
            <th scope="row" className={styles.line}>
              {line}
            </th>
            {boxes.map((box) => (
              <td key={box.key}>
                <TextBox
                  className={styles.control}
                  input={{ className: styles.control }}
                  size="small"
                  inputMode="decimal"
                  aria-label={box.key.replace(INPUT.workingWeek.label, 'Days per week')}
                  aria-required={box.isRequired}
                  aria-invalid={isChecked && slipIn(box) !== undefined}
                  value={box.text}
                  placeholder={box.placeholder ?? (box.isRequired ? 'needed' : undefined)}
                  onChange={(_, { value }) => onType(box, value)}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function WorkingTimeBoxes({
  time: { ofPlant, lines },
  ...props
}: BoxProps & { readonly time: WorkingTime }): ReactElement {
  if (ofPlant.length === 0) return <Note>The table gives the working time.</Note>;
  const plant = { line: lines.length > 0 ? 'All lines' : 'The line', boxes: ofPlant };
  const isFolded = lines.length > MOST_OPEN;
  const differing = lines.filter(({ boxes }) => boxes.some(({ text }) => text !== '')).length;
  const slips = [plant, ...lines].flatMap(({ boxes }) =>
    boxes.flatMap((box) => {
      const slip = props.isChecked && slipIn(box);
      return slip ? [box.target ? `${box.target}: ${slip}` : slip] : [];
    }),
  );
  return (
    <>
      <TimeTable rows={isFolded ? [plant] : [plant, ...lines]} {...props} />
      {isFolded && (
        <Fold title={`${plural(lines.length, 'line')}, ${differing} with other times`}>
          <TimeTable rows={lines} {...props} />
        </Fold>
      )}
      {slips.length > 0 && <Message intent="error">{slips[0]}</Message>}
      <Note>
        A week starts on Monday.{lines.length > 0 && ' Fill in a line only where it differs.'} Days per year
        turns yearly figures into daily ones.
      </Note>
    </>
  );
}
