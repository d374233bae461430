import { quoteName, quoteText } from '../../../../core/language/names';
import { Random } from '../../../../core/market/random';
import type { PlainMarket } from './plain-market';

/** Writes a market as someone might have typed it, with numbered comments wherever one may stand. */
export function layOut(market: PlainMarket, seed: number) {
  const random = new Random(seed);
  const pick = <T>(...choices: T[]) => choices[random.between(0, choices.length - 1)];
  const lineEnd = pick('\n', '\r\n');
  const comments: string[] = [];
  const comment = () => comments[comments.push(`# note ${comments.length}: "{ X: 1, }`) - 1];
  const space = () => pick(' ', ' ', '  ', '\t', '\u00a0');
  const indent = () => pick('', '', '  ', '\t');
  const newLine = (): string =>
    pick(
      () => lineEnd,
      () => lineEnd,
      () => lineEnd + lineEnd,
      () => ` ${lineEnd}`,
      () => pick('', ' ') + comment() + lineEnd,
      () => lineEnd + indent() + comment() + lineEnd,
    )() + indent();
  const name = (text: string) => pick(quoteName(text), quoteName(text), quoteText(text));
  const attribute = (keyword: string, value?: string) => (value ? space() + keyword + space() + value : '');

  const valueText = (amounts: string[]) => {
    if (market.scenarios.length > 0 || amounts.length === 1) return amounts.join(pick('|', ' | '));
    return pick(amounts.join('..'), amounts.join(' .. '), `[${amounts.join(', ')}]`);
  };
  const body = (values: Map<{ name: string }, string[]>) => {
    const entries = [...values].map(
      ([item, amounts]) =>
        name(pick(item.name, item.name.toUpperCase())) + pick(': ', ':', ' :   ') + valueText(amounts),
    );
    if (pick(true, false)) random.shuffle(entries);
    const inline = () => pick(', ', ',', ' , ', ',, ');
    const stacked = () => pick('', ',') + newLine();
    const separator = pick(inline, stacked, () => pick(inline, stacked)());
    const edge = () => pick(() => '', space, separator)();
    return `{${edge()}${entries.map((entry, index) => (index ? separator() : '') + entry).join('')}${edge()}}`;
  };

  const scenarioList = () =>
    market.scenarios.map((each, index) => (index ? `,${pick(space, newLine)()}` : '') + name(each)).join('');
  const queues = [
    Object.entries(market.settings)
      .filter(([setting]) => setting !== 'ending')
      .map(([setting, text]) => () => {
        if (setting === 'step') return `step ${text}${attribute('ending', market.settings.ending)}`;
        return setting === 'title' ? `market ${quoteText(text)}` : `${setting} ${name(text)}`;
      }),
    market.scenarios.length > 0 ? [() => `scenarios ${scenarioList()}`] : [],
    market.items.map((item) => () => {
      const isOwn = item.stock !== 'competitor';
      const keywords = isOwn ? (['stock', 'cost', 'min', 'max', 'price'] as const) : (['price'] as const);
      const attributes = keywords.map((keyword) => attribute(keyword, item[keyword]));
      random.shuffle(attributes);
      return `${isOwn ? pick('item', 'ITEM') : 'competitor'}${space()}${name(item.name)}${attributes.join('')}`;
    }),
    market.rules.map(({ item, relation, other, amount }) => () => {
      const margin =
        amount === 0 ? '' : `${space()}${amount < 0 ? '-' : '+'}${pick('', ' ')}${Math.abs(amount)}`;
      return `rule ${name(item.name)}${pick('', ' ')}${relation}${pick('', ' ')}${name(other.name)}${margin}`;
    }),
    market.buyers.map(
      (buyer) => () =>
        `buyer ${name(buyer.name)}${attribute('demand', buyer.demand)}${attribute('count', buyer.count)}${pick(space, space, newLine)()}${body(buyer.values)}`,
    ),
  ];

  const inOrder = pick(true, false);
  let text = pick('', '', '\ufeff') + pick(() => '', newLine)();
  for (let left = queues.flat().length; left > 0; left--) {
    const waiting = queues.filter((queue) => queue.length > 0);
    const declaration = (inOrder ? waiting[0] : pick(...waiting)).shift()!();
    const needsNoGap = declaration.endsWith('}') || left === 1;
    text += declaration + pick(newLine, newLine, space, needsNoGap ? () => '' : newLine)();
  }
  return { text, comments, lineEnd };
}
