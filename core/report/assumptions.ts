import { ruleText } from '../language/print';
import { people } from '../market/market';
import type { Result } from '../market/result';
import { count, listText } from '../wording';
import { tableOf, textColumn, type Section } from './blocks';
import { GOAL_WORDS, MODEL_WORDS } from './models';
import type { Words } from './words';

const MOST_LISTED = 12;

/** A market's file, and the table that its first comment says it was imported from. */
export function sourceOf(fileName: string | undefined, text: string): string | undefined {
  const table = /^\ufeff?# (?:Imported from|robust-pricing import) ("[^"\n]+"|\S+)/.exec(
    text.slice(0, 500),
  )?.[1];
  return [fileName, table && `imported from ${table}`].filter(Boolean).join(', ') || undefined;
}

/** What the figures rest on. `source` says where the market came from. */
export function assumptions(words: Words, { model, goal, open }: Result, source?: string): Section {
  const { market, ownItems, competitors } = words;
  const { items, buyers, scenarios, rules = [], step, ending, sample } = market;
  const listed = (parts: readonly string[]): string =>
    parts.length > MOST_LISTED
      ? `${parts.slice(0, MOST_LISTED).join('; ')}; and ${count(parts.length - MOST_LISTED)} more`
      : parts.join('; ');
  const each = (chosen: readonly number[], text: (item: (typeof items)[number]) => string | false): string =>
    listed(
      chosen.flatMap((item) => (text(items[item]) ? `${items[item].name} ${text(items[item]) || ''}` : [])),
    );
  const limits = each(ownItems, ({ min, max }) => {
    if (min !== undefined && min === max) return `locked at ${words.money(min)}`;
    const ends = [
      min !== undefined && `at least ${words.money(min)}`,
      max !== undefined && `at most ${words.money(max)}`,
    ];
    return listText(
      ends.filter((end) => end !== false),
      'and',
    );
  });
  const standing = words.hasCounts ? `, who stand for ${words.people(people(market))}` : '';
  const rows: [string, string | false | undefined][] = [
    ['Source', source],
    [sample ? 'Respondents' : 'Buyers', count(buyers.length) + standing],
    [
      'Values',
      scenarios.length > 0
        ? `Those of one of ${count(scenarios.length, 'scenario')}`
        : 'Anywhere within the ranges given',
    ],
    ['Selling', MODEL_WORDS[model].description],
    ['Goal', open?.source === 'solved' && goal && GOAL_WORDS[goal].description],
    ['Costs', each(ownItems, ({ cost }) => cost !== undefined && words.money(cost)) || 'None'],
    ['Stock', each(ownItems, ({ stock }) => stock < Infinity && count(stock)) || 'Unlimited'],
    ['Competitors', each(competitors, ({ price = 0 }) => `at ${words.money(price)}`)],
    ['Limits', limits],
    ['Rules', listed(rules.map((rule) => ruleText(market, rule))) || 'None'],
    ['Price step', words.money(step ?? 1) + (ending ? `, from ${words.money(ending)}` : '')],
  ];
  return {
    heading: 'Assumptions',
    text: '',
    table: tableOf(
      rows.filter(([, text]) => text),
      [textColumn(''), ([label]) => label],
      [textColumn(''), ([, text]) => text || ''],
    ),
  };
}
