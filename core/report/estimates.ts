import { formatAmount, type Ticks } from '../market/amount';
import { CONFIDENCE, type Estimate, FEWEST_RESPONDENTS, type Interval } from '../market/estimate';
import { people, scarceItem } from '../market/market';
import { count } from '../wording';
import type { Figure } from './blocks';
import type { Note } from './note';
import { say } from './sentence';
import type { Subject } from './subject';
import type { Words } from './words';

/** What the prices would bring from new customers. It stands apart from the exact figures. */
export interface Estimates {
  readonly heading: string;
  readonly figures: readonly Figure[];
  /** What the survey can tell. */
  readonly text: string;
  /** What the estimate allows for, and what not. */
  readonly explanation: string;
}

/** From so many respondents the intervals can be trusted, and so many buyers suggest a survey. */
const MANY = 30;
/** A survey's size is worked out for a gain of at least this share of the profit. */
const LEAST_GAIN = 0.02;

export function estimatesOf(subject: Subject): Estimates | undefined {
  const { words, estimate, source, baselineName } = subject;
  if (!estimate || estimate === 'out of time') return undefined;
  const { buyers, items } = words.market;
  const known = estimate === 'pending' ? undefined : estimate;
  const hasGain =
    subject.baseline === 'solved' ||
    (source !== 'evaluated' && words.ownItems.some((item) => items[item].price !== undefined));
  const sentences = [
    hasGain && known && gainSentence(subject, known),
    source === 'evaluated' && 'If these prices were chosen from this survey, the estimate is too high.',
    buyers.length < MANY && `With fewer than ${MANY} respondents, even the intervals are rough.`,
  ];
  return {
    heading: `Estimate for ${count(people(words.market), 'new customer')}`,
    figures: [
      figureOf(words, `Their guaranteed ${words.earnings}`, known?.profit),
      ...(hasGain ? [figureOf(words, `Against ${baselineName}`, known?.gain, '+')] : []),
    ],
    text: sentences.filter(Boolean).join(' '),
    explanation: `${source === 'solved' ? 'It allows for having chosen the prices on these same answers. ' : ''}It covers sampling alone, not whether people pay what they say.`,
  };
}

function figureOf(words: Words, label: string, interval: Interval | undefined, plus = ''): Figure {
  if (!interval) return { label, value: '…', detail: 'It is being worked out.' };
  const { estimate, low, high } = interval;
  if (plus && low === 0 && high === 0)
    return { label, value: 'no change', detail: 'No respondent pays more or less.' };
  const text = (ticks: Ticks, round: (units: number) => number): string =>
    rounded(words, ticks, high - low, round).replace(/^(?=[\d,.]*[1-9])/, plus);
  return {
    label,
    value: `about ${words.priced(text(estimate, Math.round))}`,
    detail: `${100 * CONFIDENCE}% interval: ${text(low, Math.floor)} to ${text(high, Math.ceil)}.`,
  };
}

/** An amount with no more digits than an interval of this `width` leaves any meaning in. */
function rounded({ market }: Words, ticks: Ticks, width: Ticks, round: (units: number) => number): string {
  const dropped = Math.max(0, String(Math.round(width)).length - 2);
  const places = Math.max(0, market.decimals - dropped);
  const whole = round(ticks / 10 ** dropped) * 10 ** dropped + 0;
  return (
    places > 0 ? formatAmount(whole, market.decimals) : formatAmount(whole / 10 ** market.decimals, 0)
  ).replace('-', '−');
}

/** Whether the survey shows a gain, and if not, how large a survey could. */
function gainSentence({ words, baselineName }: Subject, { profit, gain }: Estimate): string | undefined {
  if (!gain || gain.low === gain.high) return undefined;
  if (gain.low > 0) return `The survey shows a gain over ${baselineName}.`;
  if (gain.high < 0) return `The survey shows that ${baselineName} guarantee more.`;
  const doubt = `The survey cannot tell these prices from ${baselineName}.`;
  const sought = Math.max(Math.abs(gain.estimate), LEAST_GAIN * Math.abs(profit.estimate));
  const { length } = words.market.buyers;
  const needed = length * ((gain.high - gain.low) / 2 / sought) ** 2;
  if (!Number.isFinite(needed)) return doubt;
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(needed)) - 1);
  const size = sought === Math.abs(gain.estimate) ? 'this size' : `${100 * LEAST_GAIN}%`;
  if (needed <= length) return `${doubt} They differ by little either way.`;
  return `${doubt} About ${count(unit * Math.ceil(needed / unit))} respondents could show a difference of ${size}.`;
}

/** Why a sample has no estimate; or that a market looks like a sample, but does not say so. */
export function sampleNote({ words, source, estimate }: Subject): Note | undefined {
  const { market, ownItems } = words;
  const { sample, buyers, items } = market;
  if (!sample) {
    const isSurvey =
      source !== 'planned' &&
      buyers.length >= MANY &&
      !words.hasCounts &&
      ownItems.every((item) => items[item].stock === Infinity);
    if (!isSurvey) return undefined;
    return {
      headline: `The guarantee covers these ${count(buyers.length)} buyers only.`,
      text: ['If they answered a survey, new customers will probably bring less.'],
      offer: {
        kind: 'sample',
        label: 'Estimate for New Customers',
        hint: 'To estimate how much, add the line "sample".',
      },
    };
  }
  const headline = 'There is no estimate for new customers.';
  const scarce = scarceItem(market);
  if (scarce) {
    const name = words.item(items.indexOf(scarce));
    return {
      headline,
      text: say`It needs stock that cannot run out, but ${name} has ${count(scarce.stock)} for ${words.people(people(market))}.`,
    };
  }
  if (source === 'planned')
    return { headline, text: ['It needs the open model, since this one sells to chosen buyers.'] };
  if (buyers.length < FEWEST_RESPONDENTS)
    return { headline, text: [`It needs at least ${FEWEST_RESPONDENTS} respondents.`] };
  return estimate === 'out of time'
    ? { headline, text: ['Resampling ran out of time. Give it a longer time limit.'] }
    : undefined;
}
