import type { Explained } from '../market/insight';
import { people, type Market } from '../market/market';
import type { Result } from '../market/result';
import { count } from '../wording';
import { assumptions } from './assumptions';
import type { Figure, Plot, Section } from './blocks';
import { whoBuys } from './choices';
import { estimatesOf, type Estimates } from './estimates';
import { headlineFigures } from './figures';
import { reasonsOf, type Reasons } from './item-reasons';
import { GOAL_WORDS, MODEL_WORDS } from './models';
import type { Note } from './note';
import { notesOn } from './notes';
import { priceList, type PriceList } from './price-list';
import { bySegment } from './segments';
import { headline, verdict, type Verdict } from './status';
import { subjectOf, trialSubject, type Subject, type Trial } from './subject';
import { Words } from './words';
import { worstScenario } from './worst-case';
import { typicalSale, worstRun } from './worst-run';

/** A result in plain words, as plain data, in the order in which the panel, the terminal and the HTML show it. */
export interface Report {
  readonly title?: string;
  /** Absent for a trial. */
  readonly verdict?: Verdict;
  readonly headline: string;
  readonly prices: PriceList;
  readonly figures: readonly Figure[];
  /** For a sample: what the prices would bring from new customers. */
  readonly estimates?: Estimates;
  readonly notes: readonly Note[];
  readonly reasons: Reasons;
  readonly segments?: Section;
  readonly choices?: Section;
  /** Absent for a trial. */
  readonly assumptions?: Section;
  /** Worst cases and simulated sales, which are folded away. */
  readonly details: readonly Section[];
  /** The market's size, the model, what is proven and the time taken. Absent for a trial. */
  readonly method?: Section;
}

/** `bounds` shows how the search went, and `source` says where the market came from. */
export function buildReport(
  market: Market,
  result: Explained,
  { bounds, source }: { bounds?: Plot; source?: string } = {},
): Report {
  const words = new Words(market);
  return {
    ...reportOn(subjectOf(words, result)),
    verdict: verdict(words, result),
    assumptions: assumptions(words, result, source),
    method: {
      heading: 'How this was worked out',
      text: methodText(words, result),
      plots: bounds && [bounds],
    },
  };
}

/** The best prices so far of a search that goes on. */
export function progressReport(market: Market, result: Result): Report {
  const subject = subjectOf(new Words(market), result);
  return {
    title: market.title,
    verdict: { proven: false, label: 'Still searching', explanation: 'Cancel to keep these prices.' },
    headline: headline(subject),
    prices: { ...priceList(subject), fields: [] },
    figures: headlineFigures(subject),
    notes: [],
    reasons: { heading: '', items: [] },
    details: [],
  };
}

export function trialReport(trial: Trial): Report {
  return reportOn(trialSubject(trial));
}

function reportOn(subject: Subject): Report {
  const { words, result } = subject;
  const open = result?.open;
  return {
    title: words.market.title,
    headline: headline(subject),
    prices: priceList(subject),
    figures: headlineFigures(subject),
    estimates: estimatesOf(subject),
    notes: notesOn(subject),
    reasons: reasonsOf(subject),
    segments: bySegment(subject),
    choices: whoBuys(subject),
    details: [
      open && worstRun(words, result, open.worstRun),
      result && worstScenario(words, result),
      open?.simulation && result && typicalSale(words, result, open.simulation),
    ].filter((section) => section !== undefined),
  };
}

function methodText(words: Words, result: Result): string {
  const { market, ownItems, competitors } = words;
  const { model, goal, method, open, seconds, welfare } = result;
  const size = [
    words.hasCounts
      ? `${words.people(people(market))} ${market.sample ? 'from' : 'in'} ${count(market.buyers.length, market.sample ? 'respondent' : 'group')}`
      : words.people(market.buyers.length),
    count(ownItems.length, 'item'),
    competitors.length > 0 && count(competitors.length, 'competitor'),
    market.scenarios.length > 0 && count(market.scenarios.length, 'scenario'),
  ];
  const isSolved = open?.source !== 'evaluated';
  const time = seconds < 0.01 ? 'under 0.01 s' : `${seconds.toFixed(2)} s`;
  const { proven, explanation } = verdict(words, result);
  return [
    `${size.filter(Boolean).join(', ')}, under the ${model} model.`,
    MODEL_WORDS[model].description,
    isSolved && goal === 'regret' && GOAL_WORDS[goal].description,
    !open && welfare > 0 && `The customer surplus is at least ${words.money(welfare)}.`,
    // What is not proven is said at the top.
    proven && explanation,
    isSolved ? `The ${method} method took ${time}.` : `It took ${time}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
