import axe from 'axe-core';
import { describeWithBrowser } from '../support/tools';
import { usePreview } from './preview';
import { tour } from './tour';

describeWithBrowser('every view, 320 px wide', () => {
  const { open } = usePreview();

  test.each([
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(41, 41, 41)'],
  ])(
    'has no serious violation and nothing that scrolls sideways, in the %s theme',
    async (theme, background) => {
      const preview = await open({ query: `theme=${theme}&width=320`, reducedMotion: 'reduce' });
      await preview.pane.evaluate(axe.source);
      const found = [];
      await tour(preview, async (view) => {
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
