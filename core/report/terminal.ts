import type { Explained } from '../market/insight';
import type { Market } from '../market/market';
import type { ComparisonEntry } from '../market/study';
import { capitalised, count } from '../wording';
import { amountColumn, tableOf, textColumn, type Figure, type Point, type Section } from './blocks';
import { comparisonOf } from './comparison';
import type { Estimates } from './estimates';
import type { Reasons } from './item-reasons';
import type { Note } from './note';
import { buildReport } from './report';
import { plainText } from './sentence';
import { harmless, paragraph, tableLines } from './terminal-text';

export interface TerminalStyle {
  /** Where prose wraps. Tables are as wide as they need to be. */
  readonly width: number;
  /** Whether escape codes may embolden headings and figures. */
  readonly bold: boolean;
  /** Whether to write out what a page folds away, and every reason. */
  readonly details?: boolean;
}

/** Lines that stand together, with a blank line on either side. */
type Block = readonly string[];

const REASONS_AT_FIRST = 8;
const SPARK = { bars: '▁▂▃▄▅▆▇█', width: 40 };

export function terminalReport(market: Market, result: Explained, style: TerminalStyle): string {
  const report = buildReport(market, result);
  const { title, verdict, headline, prices, figures, estimates, notes, reasons, details } = report;
  const page = new Page(style);
  const limit = verdict?.limit ? ` ${verdict.limit.text}. ${verdict.limit.offer.hint ?? ''}` : '.';
  const status = verdict && `${verdict.label}${limit}${verdict.proven ? '' : ` ${verdict.explanation}`}`;
  const notesThat = (warn: boolean): Block[] =>
    notes.filter(({ isWarning = false }) => isWarning === warn).map((note) => page.note(note));
  const shown = style.details ? reasons : { ...reasons, items: reasons.items.slice(0, REASONS_AT_FIRST) };
  const unshown = reasons.items.length - shown.items.length;
  const more = `Add --details for the worst cases${unshown > 0 ? ` and ${count(unshown, 'more reason')}` : ''}.`;
  return textOf([
    [...page.strong(title), ...page.prose(`${headline} ${status ?? ''}`)],
    ...notesThat(true),
    tableLines(prices),
    figures.flatMap((figure) => page.figure(figure)),
    estimates ? page.estimates(estimates) : [],
    ...notesThat(false),
    page.reasons(shown),
    sparklines(shown),
    ...[
      report.segments,
      report.choices,
      ...(style.details ? [...details, report.assumptions] : []),
      report.method,
    ].map((section) => page.section(section)),
    style.details ? [] : [more],
  ]);
}

export function terminalComparison(
  market: Market,
  entries: readonly ComparisonEntry[],
  style: TerminalStyle,
): string {
  const { table, key } = comparisonOf(market, entries);
  const page = new Page(style);
  return textOf([
    page.strong(market.title),
    tableLines(table),
    key.flatMap(({ title, text }) => page.entry(title, text)),
  ]);
}

function textOf(blocks: readonly Block[]): string {
  return blocks.flatMap((block) => (block.length > 0 ? `${block.join('\n')}\n` : [])).join('\n');
}

/** Each item's guarantee against its price, in one line. */
function sparklines({ items }: Reasons): Block {
  const curved = items.flatMap(({ item, curves }) => (curves ? { item, ...curves } : []));
  return tableLines(
    tableOf(
      curved,
      [textColumn('Item'), ({ item }) => [item]],
      [amountColumn('From'), ({ readings }) => readings[0].price],
      [textColumn('Guarantee as the price rises'), ({ profit }) => sparkline(profit.layers[0].points)],
      [amountColumn('To'), ({ readings }) => readings[readings.length - 1].price],
    ),
  );
}

/** Each bar is the highest point in its stretch of prices, or else the last point before it. */
function sparkline(points: readonly Point[]): string {
  const [from, to] = [points[0][0], points[points.length - 1][0]];
  const heights = Array.from({ length: SPARK.width }, (_, bar) => {
    const upTo = points.filter(([x]) => x <= from + ((bar + 1) * (to - from)) / SPARK.width);
    const within = upTo.filter(([x]) => x > from + (bar * (to - from)) / SPARK.width);
    return Math.max(...(within.length > 0 ? within : upTo.slice(-1)).map(([, y]) => y));
  });
  const [least, most] = [Math.min(...heights), Math.max(...heights)];
  const level = (y: number): number =>
    Math.floor(((SPARK.bars.length - 1) * (y - least)) / (most - least || 1));
  return heights.map((y) => SPARK.bars[level(y)]).join('');
}

/** Lays out the parts of a report. A part that is absent gives no lines. */
class Page {
  constructor(private readonly style: TerminalStyle) {}

  prose(text: string | undefined, indent = ''): Block {
    return text ? paragraph(text.trimEnd(), this.style.width, indent) : [];
  }

  strong(text: string | undefined, indent = ''): Block {
    if (!text) return [];
    return [indent + (this.style.bold ? `\x1b[1m${harmless(text)}\x1b[22m` : harmless(text))];
  }

  entry(lead: string, explanation: string): Block {
    return [...this.strong(lead, '  '), ...this.prose(explanation, '    ')];
  }

  figure({ label, value, detail, explanation = '' }: Figure): Block {
    return this.entry(
      `${label}: ${value}`,
      `${detail ? `${capitalised(detail).replace(/\.?$/, '.')} ` : ''}${explanation}`,
    );
  }

  /** Never in bold, which is for exact figures. */
  estimates({ heading, figures, text, explanation }: Estimates): Block {
    const lines = figures.flatMap(({ label, value, detail }) => [
      ...this.prose(`${label}: ${value}`, '  '),
      ...this.prose(detail, '    '),
    ]);
    return [...this.strong(heading), ...lines, ...this.prose(`${text} ${explanation}`.trim(), '  ')];
  }

  note({ headline, text, offer }: Note): Block {
    return [...this.strong(headline), ...this.prose(plainText(text), '  '), ...this.prose(offer?.hint, '  ')];
  }

  reasons({ heading, note, items }: Reasons): Block {
    if (items.length === 0) return [];
    const lines = items.flatMap(({ item, price, reason }) =>
      paragraph(`${item.name} (${price}): ${plainText(reason)}`, this.style.width, '    ').map(
        (line, index) => (index === 0 ? line.slice(2) : line),
      ),
    );
    return [...this.strong(heading), ...this.prose(note, '  '), ...lines];
  }

  section(section: Section | undefined): Block {
    if (!section) return [];
    const { heading, text, table } = section;
    return [...this.strong(heading), ...this.prose(text, '  '), ...(table ? tableLines(table) : [])];
  }
}
