import type { Outlook } from '../market/insight';
import type { Result } from '../market/result';
import type { Figure } from './blocks';
import { capitalised } from '../wording';
import { isExact, type Subject } from './subject';
import type { Words } from './words';

const REGRET = 'Worst-case regret';

/** The guarantee, the regret, and the change from the prices that were there before. */
export function headlineFigures(subject: Subject): Figure[] {
  const { words, result, insight } = subject;
  const pending = { label: REGRET, value: '…', explanation: 'It is being worked out.' };
  return [
    guaranteeFigure(subject),
    ...(result ? regretFigures(words, result) : [pending]),
    ...(insight?.baseline ? [changeFigure(subject, insight.baseline)] : []),
  ];
}

export function guaranteeFigure(subject: Subject): Figure {
  const { words, profit, worstProfit, result } = subject;
  const exact = isExact(subject);
  const sentences = [
    exact
      ? words.market.sample
        ? "The least you earn at any values in the respondents' ranges."
        : 'The least you earn, whatever buyers turn out to be willing to pay.'
      : `A proven floor. The worst case found earns ${words.money(worstProfit)}.`,
    words.hasCosts && result && `Revenue is ${words.moneyOrFloor(result.revenue, false)}.`,
  ];
  return {
    label: `Guaranteed ${words.earnings}`,
    value: words.moneyOrFloor(profit, exact),
    explanation: sentences.filter(Boolean).join(' '),
  };
}

/** Exact, or a range from what a real scenario shows to what is proven. */
export function regretText(
  words: Words,
  { regret, regretIsExact, regretFound }: Pick<Result, 'regret' | 'regretIsExact' | 'regretFound'>,
): string {
  if (regretIsExact || regretFound === regret) return words.money(regret);
  return regretFound > 0
    ? words.priced(words.amount(regretFound), words.amount(regret))
    : `at most ${words.money(regret)}`;
}

/** The regret of charging the listed prices unchanged, which every model has. */
export function postedRegretText(words: Words, result: Result): string {
  return result.model === 'indexed'
    ? words.moneyOrCeiling(result.postedRegret, result.postedRegretIsExact)
    : regretText(words, result);
}

export function regretFigures(words: Words, result: Result): Figure[] {
  const missed = 'The most you could miss against a seller who knew what each buyer would pay';
  const posted = postedRegretText(words, result);
  const range = result.regretIsExact ? '' : ' Its exact size is not proven.';
  const figures =
    result.model === 'indexed'
      ? [
          {
            label: 'Regret with indexing',
            value: regretText(words, result),
            detail: 'Each price rises by what its buyer would pay above their low end.',
            explanation: `${missed}.`,
          },
          {
            label: 'Regret without indexing',
            value: posted,
            explanation: 'The same, if the chosen buyers pay these prices as they stand.',
          },
        ]
      : [{ label: REGRET, value: posted, explanation: `${missed}.${range}` }];
  return result.method === 'paper' && !result.open ? [...figures, paperFigure(words, result)] : figures;
}

function changeFigure(subject: Subject, baseline: Outlook): Figure {
  const { words, baselineName, source } = subject;
  const [least, most] = [subject.profit - baseline.worstProfit, subject.worstProfit - baseline.profit];
  const amount = words.priced(...[...new Set([least, most])].map((ticks) => words.change(ticks)));
  const share =
    least === most && baseline.profit > 0 && subject.profit >= 0
      ? Math.round((100 * least) / baseline.profit)
      : 0;
  const lead =
    source === 'planned' ? `Posted for anyone to take, ${baselineName}` : capitalised(baselineName);
  return {
    label: `Against ${baselineName}`,
    value: least === 0 && most === 0 ? 'no change' : amount,
    detail:
      share === 0
        ? undefined
        : `about ${Math.abs(share).toLocaleString('en')}% ${share > 0 ? 'more' : 'less'}`,
    explanation: `${lead} guarantee ${words.moneyOrFloor(baseline.profit, isExact(baseline))}.`,
  };
}

function paperFigure(words: Words, result: Result): Figure {
  const label = "The paper's own figure";
  const reported = result.reportedRegret;
  if (reported === undefined) {
    const explanation = "The paper's procedure gave no plan in time, so the plan shown is not its own.";
    return { label, value: 'none', explanation };
  }
  const found = result.worstCase.bestProfit - result.worstCase.earned;
  const regret = result.model === 'indexed' ? 'regret with indexing' : 'regret';
  const listed = words.market.scenarios.length > 0;
  const procedure = listed
    ? "The paper's procedure tries each listed scenario."
    : "The paper's procedure tries one scenario: low values on what the plan sells, high ones elsewhere.";
  let comparison = 'It is no bound on the regret.';
  if (reported < found) {
    const cause =
      result.model === 'indexed'
        ? 'a higher value can lower the best revenue'
        : 'fixed prices also miss whatever the winners would have paid above their low ends, and a higher value can lower the best revenue';
    const missed = `understates the ${regret} by ${result.regretIsExact ? '' : 'at least '}${words.money(found - reported)}.`;
    comparison = listed ? `It ${missed}` : `That is not the worst one, because ${cause}. So it ${missed}`;
  } else if (reported === result.regret && result.regretIsExact) {
    comparison = `Here it agrees with the true ${regret}.`;
  }
  return {
    label,
    value: words.money(reported),
    detail: reported === result.regret && result.regretIsExact ? undefined : 'no bound on the regret',
    explanation: `${procedure} ${comparison}`,
  };
}
