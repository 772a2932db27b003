import { createRoot } from 'react-dom/client';
import { whenReady } from './excel/environment';
import { App } from './views/shell/app';

void whenReady().then((isInExcel) => {
  const root = createRoot(document.getElementById('root') as HTMLElement);
  root.render(isInExcel ? <App /> : <p>Lotwise is an Excel add-in. Open it from the Home tab in Excel.</p>);
});
