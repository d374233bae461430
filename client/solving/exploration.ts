import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import type { NamedPrices, PriceChange } from '../panel/messages';
import { Explanation } from './explaining';
import type { Findings } from './findings';
import { withLocks } from './locks';
import { listOf, type PriceList, PriceLists, TITLES } from './price-lists';
import { namedPrices } from './trial-prices';
import { WhatIf } from './what-if';

interface Owner {
  readonly findings: () => Findings | undefined;
  readonly timeLimit: () => number;
  readonly onChange: () => void;
  readonly onFailure: (message: string, error: Error) => void;
}

/** The work around an answer: its explanation, the prices that are tried in its place, and the lists beside it. */
export class Exploration {
  whatIf?: WhatIf;
  private explanation?: Explanation;
  private readonly lists: PriceLists;

  constructor(private readonly owner: Owner) {
    this.lists = new PriceLists(owner.timeLimit, owner.onChange, (error) =>
      owner.onFailure(error.message, error),
    );
  }

  /** Turns to a new answer, or to none. */
  begin(market: Market, result: Result | undefined): void {
    const { timeLimit, onChange, onFailure } = this.owner;
    this.setTrialAside();
    this.explanation?.stop();
    this.explanation =
      result &&
      new Explanation(market, result, {
        timeLimit: timeLimit(),
        onMore: onChange,
        onFailure: (what, error) => onFailure(`The ${what} could not be worked out. ${error.message}`, error),
      });
  }

  /** The findings, with all that is known by now. */
  complete(findings: Findings): Findings {
    const [result, trial] = [this.explanation?.result, this.whatIf?.trial];
    if (!result || !findings.answer) return { ...findings, trial, lists: undefined };
    const answer = findings.answer.result === result ? findings.answer : { ...findings.answer, result };
    const outlook = trial?.insight.outlook;
    const list = listOf(this.lists.freeTitle(TITLES.mine), {
      market: (trial ?? findings).market,
      prices: (outlook ?? result.plan).prices,
    });
    const others = result.open && this.lists.beside(findings.market, result);
    const isNew = others && !others.some(({ key }) => key === list.key);
    const lists = isNew ? [...others, { ...list, outlook, result: trial?.evaluation, isKept: true }] : others;
    return { ...findings, answer, trial, lists, shownKey: list.key };
  }

  /** The price list with this title, or else the one on show. */
  list(title?: string): PriceList | undefined {
    const findings = this.owner.findings();
    if (title !== undefined) return findings?.lists?.find((list) => list.title === title);
    const shown =
      this.whatIf?.prices ??
      (findings?.answer && { market: findings.market, ...findings.answer.result.plan });
    return shown && listOf('', shown);
  }

  /** Tries other prices in place of an open answer's. */
  tryPrices(...changes: PriceChange[]): void {
    this.startWhatIf()?.change(changes);
  }

  show(title: string): void {
    const list = this.list(title);
    this.setTrialAside();
    if (list) this.startWhatIf()?.replace(namedPrices(list.market, list.prices));
  }

  discard(title: string): void {
    if (this.list(title)?.key === this.list()?.key) this.goBack();
    this.lists.discard(title);
    this.owner.onChange();
  }

  /** Drops the prices that are being tried. */
  goBack(): void {
    if (!this.whatIf) return;
    this.whatIf.stop();
    this.whatIf = undefined;
    this.owner.onChange();
  }

  /** Keeps what a run would replace unasked: the prices that are being tried, and through an evaluation the solved ones. */
  makeWayFor(kind: 'solve' | 'evaluate'): void {
    this.setTrialAside();
    const solved = this.list(TITLES.solved);
    if (kind === 'solve') this.lists.discard(TITLES.solved);
    else if (solved) this.lists.keep(solved);
  }

  /** For when others have been written over today's prices. */
  keepTodays(): void {
    const today = this.list(TITLES.today);
    if (today) this.lists.keep({ ...today, title: this.lists.freeTitle(TITLES.earlier) });
  }

  /** `locks`, with one price locked or freed, or with all the changed ones locked. Throws an InputError if they cannot hold. */
  relocked(locks: NamedPrices = [], item?: number): NamedPrices {
    const [shown, findings] = [this.list(), this.owner.findings()];
    if (!shown || !findings) return locks;
    const original = this.whatIf?.prices.original ?? shown.prices;
    const isChanged = (each: number): boolean => shown.prices[each] !== original[each];
    const chosen = namedPrices(shown.market, shown.prices).filter((_, each) =>
      item === undefined ? isChanged(each) : each === item,
    );
    const others = locks.filter(([name]) => !chosen.some(([each]) => each === name));
    const isFreed = item !== undefined && others.length < locks.length && !isChanged(item);
    const next = isFreed ? others : [...others, ...chosen];
    withLocks(findings.read ?? findings.market, next);
    return next;
  }

  stop(): void {
    for (const work of [this.explanation, this.lists, this.whatIf]) work?.stop();
  }

  private startWhatIf(): WhatIf | undefined {
    const { timeLimit, onChange, onFailure } = this.owner;
    const findings = this.owner.findings();
    if (!findings?.answer?.result.open) return undefined;
    return (this.whatIf ??= new WhatIf(findings.market, findings.answer.result, {
      estimate: this.explanation?.estimate,
      timeLimit,
      onChange,
      onFailure: (error) => onFailure(error.message, error),
    }));
  }

  /** Ends a what-if, but keeps its prices as a list. */
  private setTrialAside(): void {
    const tried = this.whatIf && listOf(this.lists.freeTitle(TITLES.mine), this.whatIf.prices);
    const isListed = this.owner
      .findings()
      ?.lists?.some(({ key, title }) => key === tried?.key && title !== tried.title);
    if (tried && !isListed) this.lists.keep(tried);
    this.goBack();
  }
}
