import type { Ticks } from '../../market/amount';
import type { Incumbent } from './incumbent';
import type { Region } from './region';
import { ALWAYS, MAYBE, NEVER } from './region';
import { Tightener } from './tightener';

/** Branch and bound over regions. */
export class Tree {
  private readonly open: Region[];
  private readonly tightener: Tightener;

  constructor(
    private readonly incumbent: Incumbent,
    root: Region,
    private readonly rootBound: Ticks,
  ) {
    this.open = [root];
    this.tightener = new Tightener(root.problem);
  }

  get bound(): Ticks {
    return this.open.length > 0 ? this.rootBound : -Infinity;
  }

  advance(): void {
    for (let nodes = 0; nodes < 200; nodes++) {
      const region = this.open.pop();
      if (!region) return;
      if (!this.tightener.tighten(region, 20)) continue;
      const bounds = this.incumbent.objective.map(({ constant, bonus }) => {
        const { buyers, demand } = region.problem;
        const worth: number[][] = Array.from({ length: buyers }, () => []);
        for (let arc = 0; arc < region.arcs; arc++) {
          if (region.held[arc] === NEVER) continue;
          worth[region.buyer[arc]].push(Math.max(0, region.most[arc] + (bonus.get(region.pair(arc)) ?? 0)));
        }
        const best = worth.flatMap((list, buyer) => list.sort((a, b) => b - a).slice(0, demand[buyer]));
        return best.reduce((sum, amount) => sum + amount, constant);
      });
      if (Math.min(...bounds) <= this.incumbent.value) continue;
      let best = -1;
      for (let arc = 0; arc < region.arcs; arc++) {
        if (region.held[arc] === MAYBE && (best < 0 || region.most[arc] > region.most[best])) best = arc;
      }
      if (best < 0) {
        if (!this.tightener.tighten(region, 1)) continue;
        this.incumbent.propose(region.pairsWhere((arc) => region.held[arc] === ALWAYS));
        continue;
      }
      const holding = region.copy();
      holding.held[best] = ALWAYS;
      region.held[best] = NEVER;
      this.open.push(region, holding);
    }
  }
}
