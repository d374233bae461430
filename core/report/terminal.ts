import type { Market } from '../market/market';
import type { Result } from '../market/result';
import type { ComparisonEntry } from '../market/study';
import { count } from '../wording';
import type { Advice } from './advice';
import { amountColumn, textColumn, type Figure } from './blocks';
import { comparisonColumns, type ComparisonColumn } from './comparison';
import type { Histogram } from './open-market';
import { buildReport, type ItemReason } from './report';
import { plainText } from './sentence';
import type { Verdict } from './status';
import { harmless, paragraph, tableLines } from './terminal-text';
import type { Story } from './worst-case';

export interface TerminalStyle {
  /** Where prose wraps. Tables are as wide as they need to be. */
  readonly width: number;
  /** Whether escape codes may embolden headings and figures. */
  readonly bold: boolean;
}

/** Lines that stand together, with a blank line on either side. */
type Block = readonly string[];

const LONGEST_BAR = 40;

export function terminalReport(market: Market, result: Result, style: TerminalStyle): string {
  const { title, facts, assumption, verdict, advice, earnings, regret, reasons } = buildReport(
    market,
    result,
  );
  const page = new Page(style);
  return textOf([
    [...page.strong(title), ...page.prose(facts.join(' · ')), ...page.prose(assumption)],
    page.verdict(verdict),
    page.heading(earnings.heading),
    tableLines(earnings.prices),
    page.figures(earnings.figures),
    page.advice(advice),
    ...page.story(earnings.worstRun),
    ...page.histogram(earnings.simulation),
    page.heading(regret.heading),
    page.figures(regret.figures),
    ...page.story(regret.worstScenario),
    reasons.items.length > 0 ? page.heading(reasons.heading) : [],
    reasons.note ? page.prose(reasons.note, '  ') : [],
    reasons.items.flatMap((reason) => page.reason(reason)),
  ]);
}

export function terminalComparison(
  market: Market,
  entries: readonly ComparisonEntry[],
  style: TerminalStyle,
): string {
  const columns = comparisonColumns(market, entries);
  const page = new Page(style);
  return textOf([
    page.strong(market.title),
    sideBySide(columns),
    columns.flatMap((column) =>
      page.entry(column.title, 'obstacle' in column ? column.obstacle : column.assumption),
    ),
  ]);
}

/** A row for each figure that any of the columns has. */
function sideBySide(columns: readonly ComparisonColumn[]): Block {
  const solved = columns.filter((column) => 'figures' in column);
  const placed = solved.flatMap(({ figures }) => figures.map(({ label }, place) => ({ label, place })));
  const labels = new Set(placed.sort((a, b) => a.place - b.place).map(({ label }) => label));
  const rows = [...labels].map((label) => [
    [label],
    ...solved.map(({ figures }) => [figures.find((figure) => figure.label === label)?.value ?? '']),
  ]);
  return tableLines({
    columns: [textColumn(''), ...solved.map(({ title }) => amountColumn(title))],
    rows,
    totals: [[], ...solved.map(({ verdict }) => [verdict.label])],
  });
}

function textOf(blocks: readonly Block[]): string {
  return blocks.flatMap((block) => (block.length > 0 ? `${block.join('\n')}\n` : [])).join('\n');
}

/** Lays out the parts of a report. A part that is absent gives no lines. */
class Page {
  constructor(private readonly style: TerminalStyle) {}

  prose(text: string, indent = ''): Block {
    return paragraph(text, this.style.width, indent);
  }

  strong(text: string | undefined, indent = ''): Block {
    if (!text) return [];
    return [indent + (this.style.bold ? `\x1b[1m${harmless(text)}\x1b[22m` : harmless(text))];
  }

  heading(text: string): Block {
    return [...this.strong(text), '='.repeat(text.length)];
  }

  entry(lead: string, explanation: string): Block {
    return [...this.strong(lead, '  '), ...this.prose(explanation, '    ')];
  }

  verdict({ label, explanation }: Verdict): Block {
    return [...this.strong(label), ...this.prose(explanation)];
  }

  figures(figures: readonly Figure[]): Block {
    return figures.flatMap(({ label, value, explanation }) => this.entry(`${label}: ${value}`, explanation));
  }

  reason({ item, price, reason }: ItemReason): Block {
    return this.entry(`${item.name}: ${price}`, plainText(reason));
  }

  advice(advice: Advice | undefined): Block {
    if (!advice) return [];
    const { headline, cause, suggestion } = advice;
    return [...this.entry(headline, `${cause} ${suggestion}`), '    To try it, solve with --model open.'];
  }

  story(story: Story | undefined): Block[] {
    if (!story) return [];
    return [this.entry(story.heading, story.text), tableLines(story.table)];
  }

  histogram(histogram: Histogram | undefined): Block[] {
    if (!histogram) return [];
    const { heading, text, axis, bins } = histogram;
    const fullest = Math.max(...bins.map((bin) => bin.count));
    const bar = (runs: number): string => '█'.repeat(Math.ceil((LONGEST_BAR * runs) / fullest));
    const table = {
      columns: [amountColumn(axis), amountColumn('Runs'), textColumn('')],
      rows: (bins.length > 1 ? bins : []).map((bin) => [[bin.label], [count(bin.count)], [bar(bin.count)]]),
    };
    return this.story({ heading, text, table });
  }
}
