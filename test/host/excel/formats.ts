import { badArgument } from '../batch';

const PIXELS_PER_POINT = 4 / 3;

/** An object whose properties can only be set, each through its function. */
export function settable(setters, others = {}) {
  return Object.defineProperties(
    others,
    Object.fromEntries(Object.entries(setters).map(([name, set]) => [name, { set }])),
  );
}

export class RangeFormat {
  constructor(private readonly range) {}

  get Font() {
    return settable({
      Bold: (isBold) => this.range.editable.setFontWeight(isBold ? 'bold' : 'normal'),
      Size: (size) => this.range.editable.setFontSize(size),
      Color: (colour) => this.range.editable.setFontColor(colour),
    });
  }

  get Fill() {
    return settable({ Color: (colour) => this.range.editable.setBackground(colour) });
  }

  get Borders() {
    const { BorderType, BorderStyleTypes } = this.range.Worksheet.host.api.Enum;
    const draw = (colour) => this.range.editable.setBorder(BorderType.TOP, BorderStyleTypes.THIN, colour);
    return {
      GetItem(side) {
        if (side !== 'EdgeTop') throw badArgument();
        return settable({ Style: () => draw('#000000'), Color: draw });
      },
    };
  }

  set HorizontalAlignment(side) {
    // Univer calls right alignment "normal".
    this.range.editable.setHorizontalAlignment(side === 'Right' ? 'normal' : side.toLowerCase());
  }

  get ColumnWidth() {
    return this.range.Worksheet.sheet.getColumnWidth(this.range.cells.getColumn()) / PIXELS_PER_POINT;
  }

  set ColumnWidth(points) {
    this.range.Worksheet.sheet.setColumnWidth(
      this.range.editable.getColumn(),
      Math.round(points * PIXELS_PER_POINT),
    );
  }
}

export class ConditionalFormats {
  constructor(private readonly range) {}

  /** A rule is put together over several actions, so it joins the sheet when the request ends. */
  Add(type) {
    const { host, sheet } = this.range.Worksheet;
    const ranges = [this.range.editable.getRange()];
    const Id = crypto.randomUUID();
    if (type === 'ColorScale')
      return {
        Id,
        ColorScale: settable({
          Criteria: (criteria) => host.colourScales.push({ range: this.range, ...criteria }),
        }),
      };
    let rule = sheet.newConditionalFormattingRule();
    const extend = (step) => (value) => (rule = step(value));
    host.afterRequest(() => sheet.addConditionalFormattingRule(rule.setRanges(ranges).build()));
    const Font = settable({
      Bold: extend(() => rule.setBold(true)),
      Underline: extend(() => rule.setUnderline(true)),
      Color: extend((colour) => rule.setFontColor(colour)),
    });
    const Fill = settable({ Color: extend((colour) => rule.setBackground(colour)) });
    return {
      Id,
      [type]: {
        Rule: settable({ Formula: extend((formula) => rule.whenFormulaSatisfied(formula)) }),
        Format: { Font, Fill },
      },
    };
  }

  ClearAll() {
    this.range.editable.clearConditionalFormatRules();
  }
}

export class DataValidation {
  constructor(private readonly range) {}

  Clear() {
    this.range.editable.setDataValidation(null);
  }

  set Rule({ list }) {
    const { api } = this.range.Worksheet.host;
    const arrowOnly = 1;
    const rule = api
      .newDataValidation()
      .requireValueInList(list.source.split(','))
      .setOptions({ renderMode: arrowOnly });
    this.range.editable.setDataValidation(rule.build());
  }
}
