import type { ReactElement } from 'react';
import type { CellPosition } from '../base/area';
import { Formula } from '../base/content';
import type { Sheet } from '../base/sheet/description';
import { ActionButton, Row } from '../ui/basics';
import { Picker } from '../ui/controls';
import { useRemembered } from '../ui/use-pane';
import { type Destination, prepareWrite } from '../ui/write';
import { solvedInputs } from './actions';
import type { Solved } from './inputs';
import { useInputsTasks } from './use-inputs';

const DESTINATIONS: readonly Destination[] = ['new sheet', 'selected cell'];

interface WriteBarProps {
  /** The button's words, such as "Write plan". */
  readonly label: string;
  /** Describes the sheet to write, from the inputs as they stand at the click. */
  readonly build: (inputs: Solved, origin: CellPosition) => Sheet;
}

function hasFormulas({ patches }: Sheet): boolean {
  return patches.some(({ cells }) => cells.flat().some((cell) => cell instanceof Formula));
}

export function WriteBar({ label, build }: WriteBarProps): ReactElement {
  const { run } = useInputsTasks();
  const [destination, setDestination] = useRemembered<Destination>('destination', 'new sheet');
  const write = (): void =>
    run('Writing', async (task) => {
      const inputs = await solvedInputs(task);
      const { sheet, write: put } = await prepareWrite(task, destination, (origin) => build(inputs, origin));
      return task.writeLive && hasFormulas(sheet) ? task.writeLive(task, destination, put) : put();
    });
  return (
    <Row>
      <Picker
        label="Write to"
        options={DESTINATIONS}
        value={destination}
        nameOf={(name) => (name === 'new sheet' ? 'A new sheet' : 'Selected cell')}
        onChange={setDestination}
      />
      <ActionButton appearance="primary" onPress={write}>
        {label}
      </ActionButton>
    </Row>
  );
}
