import { registerFunctions } from './functions';
import { createGrid } from './grid';
import { Host } from './host';

async function start() {
  const options = new URLSearchParams(location.search);
  const { site } = document.body.dataset;
  const pane = document.getElementById('pane');
  const grid = createGrid('grid');
  const host = new Host(grid, {
    isDark: options.get('theme') === 'dark',
    separators: options.get('separators') ?? '.,',
  });
  window.host = host;

  pane.style.width = `${options.get('width') ?? 360}px`;
  pane.src = `${site}taskpane.html`;
  const metadata = await (await fetch(`${site}functions.json`)).json();
  await host.dispatcher.ready;
  // With this on, office.js refuses every call above the manifest's floor.
  pane.contentWindow.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  host.messageIn = registerFunctions(grid, metadata, pane.contentWindow.CustomFunctions);

  // Excel shows an error's message in a tip beside the selected cell.
  const showMessage = () =>
    (document.getElementById('cell-message').textContent = host.messageIn(
      host.workbook.GetActiveCell().cells,
    ));
  // The grid's events miss a selection that code makes.
  setInterval(showMessage, 200);
}

void start();
