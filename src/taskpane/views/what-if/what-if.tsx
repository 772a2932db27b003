import { Tab, TabList } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Solved } from '../../logic/inputs';
import { Stack } from '../parts/basics';
import { useRemembered } from '../shell/pane-context';
import { BreakEvenView } from './break-even';
import { GridView } from './grid';
import { TornadoView } from './tornado';

const TOOLS = { Grid: GridView, Tornado: TornadoView, 'Break-even': BreakEvenView };
type Tool = keyof typeof TOOLS;

export function WhatIfView({ inputs }: { readonly inputs: Solved }): ReactElement {
  const [tool, setTool] = useRemembered<Tool>('what-if tool', 'Grid');
  const View = TOOLS[tool];
  return (
    <Stack>
      <TabList
        aria-label="What-if tools"
        appearance="subtle-circular"
        size="small"
        selectedValue={tool}
        onTabSelect={(_, { value }) => setTool(value as Tool)}
      >
        {Object.keys(TOOLS).map((name) => (
          <Tab key={name} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      <View inputs={inputs} />
    </Stack>
  );
}
