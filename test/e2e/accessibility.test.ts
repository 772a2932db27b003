import axe from 'axe-core';
import { describeWithBrowser } from '../support/tools';
import { usePreview } from './preview';
import { tour } from './tour';

/** Runs in the page. Finds the words that break over two lines, or that their element clips. */
function cutWords() {
  const cut = [];
  const texts = document.createTreeWalker(document.getElementById('root'), NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement: parent } = texts.currentNode;
    if (getComputedStyle(parent).overflowX === 'hidden' && parent.scrollWidth > parent.clientWidth) {
      cut.push(`${data} is clipped`);
    }
    for (const { 0: word, index } of data.matchAll(/\p{L}+/gu)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) cut.push(`${word} is broken`);
    }
  }
  return cut;
}

describeWithBrowser('every view, 320 px wide', () => {
  const { open } = usePreview();

  test.each([
    ['light', 'rgb(255, 255, 255)', {}],
    ['dark', 'rgb(41, 41, 41)', {}],
    ['high-contrast', 'rgb(0, 0, 0)', { forcedColors: 'active', colorScheme: 'dark' }],
    ['white high-contrast', 'rgb(255, 255, 255)', { forcedColors: 'active', colorScheme: 'light' }],
  ])(
    'has no serious violation, no sideways scroll and no cut word, in the %s theme',
    async (theme, background, system) => {
      const preview = await open({ query: `theme=${theme}&width=320`, reducedMotion: 'reduce', ...system });
      await preview.pane.evaluate(axe.source);
      const found = [];
      await tour(preview, async (view) => {
        await preview.pane.getByRole('progressbar').waitFor({ state: 'detached' });
        const faults = await preview.pane.evaluate(async () => {
          // A button's colours are still fading just after an action ends.
          await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
          const { violations } = await window.axe.run();
          const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
          const scrolls = (node) =>
            node.scrollWidth > node.clientWidth &&
            (node === document.documentElement || /auto|scroll/.test(getComputedStyle(node).overflowX));
          return [
            ...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`)),
            ...[...document.querySelectorAll('*')]
              .filter(scrolls)
              .map(({ tagName }) => `${tagName} scrolls sideways`),
          ];
        });
        faults.push(...(await preview.pane.evaluate(cutWords)));
        found.push(...faults.map((fault) => `${view}, ${fault}`));
      });
      expect(found).toEqual([]);
      expect(
        await preview.pane.locator('#root > div').evaluate((root) => getComputedStyle(root).backgroundColor),
      ).toBe(background);
    },
    400_000,
  );
});
