import type { Ticks } from '../../../market/amount';
import type { Objective } from '../../model/objective';
import type { Pair, Shape } from '../../model/problem';
import type { Domain } from '../../model/domain';
import { NEVER } from '../../model/domain';
import type { Term } from './linear-model';
import { LinearModel } from './linear-model';

/** The binary variable that says whether a pair is held. Buyers and items are numbered from 1. */
export function holdsVariable({ items }: Shape, pair: Pair): string {
  return `holds_${Math.floor(pair / items) + 1}_${(pair % items) + 1}`;
}

/** The pair that a variable stands for, if it is one of `holdsVariable`'s. */
export function heldPair({ items }: Shape, variable: string): Pair | undefined {
  const [kind, buyer, item] = variable.split('_');
  return kind === 'holds' ? (Number(buyer) - 1) * items + Number(item) - 1 : undefined;
}

/** Adds the least of the adjustments to a model's objective, leaving out a constant. */
export function addAdjustment(model: LinearModel, shape: Shape, objective: Objective, unit: Ticks): void {
  if (objective.every(({ bonus }) => bonus.size === 0)) return;
  const known = new Set(model.binaries);
  const last = objective[objective.length - 1];
  model.objective.push([1, 'adjustment']);
  model.free.push('adjustment');
  for (const { constant, bonus } of objective) {
    const bonuses = [...bonus].map(([pair, amount]): Term => [-amount / unit, holdsVariable(shape, pair)]);
    const terms = bonuses.filter(([, variable]) => known.has(variable));
    model.add([[1, 'adjustment'], ...terms], '<=', (constant - last.constant) / unit);
  }
}

/**
 * The plans of a presolved domain as a MILP, in amounts of `unit` ticks. Each pair has its own payment,
 * so an envy row needs no large constant: with `offered` and `price` both 0 for a withheld item,
 *
 *     surplus(j) >= other(j,k) * (offered(k) - holds(j,k)) - (price(k) - pays(j,k))
 */
export function planModel(domain: Domain, objective: Objective, unit: Ticks): LinearModel {
  const builder = new PlanModelBuilder(domain, unit);
  const { buyers, items } = domain.problem;
  const byBuyer = Array.from({ length: buyers }, (): number[] => []);
  const byItem = Array.from({ length: items }, (): number[] => []);
  for (let arc = 0; arc < domain.arcs; arc++) {
    byBuyer[domain.buyer[arc]].push(arc);
    if (domain.held[arc] !== NEVER) byItem[domain.item[arc]].push(arc);
  }
  byItem.forEach((arcs, item) => builder.addItem(item, arcs));
  byBuyer.forEach((arcs, buyer) => builder.addBuyer(buyer, arcs));
  builder.addRules(byItem.map((arcs) => arcs.length > 0));
  addAdjustment(builder.model, domain.problem, objective, unit);
  return builder.model;
}

class PlanModelBuilder {
  readonly model = new LinearModel();

  constructor(
    private readonly domain: Domain,
    private readonly unit: Ticks,
  ) {}

  addItem(item: number, arcs: readonly number[]): void {
    if (arcs.length === 0) return;
    const { model, domain, unit } = this;
    const { allowed, counts } = domain.problem;
    const [offered, price] = [`offered_${item + 1}`, `price_${item + 1}`];
    const copies = arcs.map((arc): Term => [1, this.holds(arc)]);
    for (const arc of arcs) {
      model.binaries.push(this.holds(arc));
      const count = counts[domain.buyer[arc]];
      model.objective.push([count, this.pays(arc)]);
      if (allowed.costs[item] > 0)
        model.objective.push([(-count * allowed.costs[item]) / unit, this.holds(arc)]);
      model.add(
        [
          [1, this.pays(arc)],
          [-domain.most[arc] / unit, this.holds(arc)],
        ],
        '<=',
        0,
      );
      model.add(
        [
          [1, this.pays(arc)],
          [-domain.least[arc] / unit, this.holds(arc)],
        ],
        '>=',
        0,
      );
    }
    if (allowed.step > 1) {
      const steps = `steps_${item + 1}`;
      model.integers.push(steps);
      model.add(
        [
          [1, price],
          [-allowed.lowest[item] / unit, offered],
          [-allowed.step / unit, steps],
        ],
        '=',
        0,
      );
    }
    const stock = domain.problem.stock[item];
    if (stock === 1) {
      model.add(copies, '<=', 1);
      model.add([...copies, [-1, offered]], '=', 0);
      model.add([...arcs.map((arc): Term => [1, this.pays(arc)]), [-1, price]], '=', 0);
      return;
    }
    model.binaries.push(offered);
    model.add([...copies, [-stock, offered]], '<=', 0);
    for (const arc of arcs) {
      // price - pays is 0 for a holder, and within the price's range for anyone else.
      const unpaid = (amount: Ticks): Term[] => [
        [1, price],
        [-1, this.pays(arc)],
        [-amount / unit, offered],
        [amount / unit, this.holds(arc)],
      ];
      model.add(
        [
          [1, this.holds(arc)],
          [-1, offered],
        ],
        '<=',
        0,
      );
      model.add(unpaid(domain.priceLow[item]), '>=', 0);
      model.add(unpaid(domain.priceHigh[item]), '<=', 0);
    }
  }

  /** A withheld item's price is 0, so a rule is loosened by just enough for each item that is withheld. */
  addRules(sellable: readonly boolean[]): void {
    const { model, domain, unit } = this;
    const { rules, highestOffered } = domain.problem.allowed;
    for (const { higher, lower, gap } of rules) {
      if (!sellable[higher] || !sellable[lower]) continue;
      const [ifNoHigher, ifNoLower] = [highestOffered[lower] + gap, gap].map(
        (amount) => Math.max(0, amount) / unit,
      );
      const terms: Term[] = [
        [1, `price_${lower + 1}`],
        [-1, `price_${higher + 1}`],
        [ifNoHigher, `offered_${higher + 1}`],
        [ifNoLower, `offered_${lower + 1}`],
      ];
      model.add(terms, '<=', ifNoHigher + ifNoLower - gap / unit);
    }
  }

  addBuyer(buyer: number, arcs: readonly number[]): void {
    const { model, domain, unit } = this;
    const { buyers, demand, layers } = domain.problem;
    const live = arcs.filter((arc) => domain.held[arc] !== NEVER);
    const taken = live.map((arc): Term => [1, this.holds(arc)]);
    const single = demand[buyer] === 1;
    const full = `full_${buyer + 1}`;
    model.add(taken, '<=', demand[buyer]);
    if (!single && live.length > 0) {
      model.binaries.push(full);
      model.add([...taken, [-demand[buyer], full]], '>=', 0);
    }
    for (const [layer, { own, other }] of layers.entries()) {
      const surplus = layers.length > 1 ? `surplus_${buyer + 1}_${layer + 1}` : `surplus_${buyer + 1}`;
      const most = domain.surplusHigh[layer * buyers + buyer] / unit;
      const lessGain = (arc: number): Term[] => [
        [-own[domain.pair(arc)] / unit, this.holds(arc)],
        [1, this.pays(arc)],
      ];
      if (arcs.length > 0) model.add([[demand[buyer], surplus], ...live.flatMap(lessGain)], '<=', 0);
      if (!single && live.length > 0) {
        model.add(
          [
            [1, surplus],
            [-most, full],
          ],
          '<=',
          0,
        );
        for (const arc of live)
          model.add([[1, surplus], ...lessGain(arc), [most, this.holds(arc)]], '<=', most);
      }
      for (const arc of arcs) {
        const item = domain.item[arc];
        if (domain.offered[item] === NEVER) continue;
        const value = other[domain.pair(arc)] / unit;
        const envy: Term[] = [
          [1, surplus],
          [1, `price_${item + 1}`],
          [-value, `offered_${item + 1}`],
        ];
        if (domain.held[arc] !== NEVER) {
          envy.push([value, this.holds(arc)], [-1, this.pays(arc)], ...(single ? lessGain(arc) : []));
        }
        model.add(envy, '>=', 0);
      }
    }
  }

  private holds(arc: number): string {
    return holdsVariable(this.domain.problem, this.domain.pair(arc));
  }

  private pays(arc: number): string {
    return `pays_${this.domain.buyer[arc] + 1}_${this.domain.item[arc] + 1}`;
  }
}
