import {
  defaultModel,
  goalObstacle,
  modelObstacle,
  type Goal,
  type Market,
  type Model,
} from '../../core/market/market';
import type { Method } from '../../core/market/result';
import type { Chosen, NamedPrices } from '../panel/messages';

/** A value chosen in the panel, and the default that it overrides. */
interface Override<Value> {
  readonly value: Value;
  readonly over: Value | undefined;
}

/** The model, goal, method and locks chosen in a panel. The first three hold until the file's line or the setting for it changes. */
export class Choice {
  private model?: Override<Model>;
  private goal?: Override<Goal>;
  private method?: Override<Method>;
  private locks?: NamedPrices;

  constructor(private readonly methodSetting: () => Method) {}

  get chosen(): Chosen {
    return {
      model: this.model?.value,
      goal: this.goal?.value,
      method: this.method?.value,
      locks: this.locks,
    };
  }

  set(market: Market, { model, goal, method, locks = this.locks }: Chosen): void {
    this.locks = locks?.filter(([name]) => market.items.some((item) => item.name === name));
    if (model) this.model = { value: model, over: market.model };
    if (goal) this.goal = { value: goal, over: market.goal };
    if (method) this.method = { value: method, over: this.methodSetting() };
  }

  clear(): void {
    this.model = this.goal = this.method = this.locks = undefined;
  }

  /** As `optionsFor`, but forgets nothing: `market` may be an earlier one. */
  previewFor(market: Market): Required<Omit<Chosen, 'locks'>> {
    return Object.assign(new Choice(this.methodSetting), this).optionsFor(market);
  }

  /** A goal belongs to the open model, and is kept for it while another is chosen. */
  optionsFor(market: Market): Required<Omit<Chosen, 'locks'>> {
    const method = this.methodSetting();
    if (this.method?.over !== method) this.method = undefined;
    if (this.model && (this.model.over !== market.model || obstacleTo(market, this.model.value))) {
      this.model = undefined;
    }
    if (this.goal && (this.goal.over !== market.goal || goalObstacle(market, 'open', this.goal.value))) {
      this.goal = undefined;
    }
    const model = this.model?.value ?? defaultModel(market);
    const goal = model === 'open' ? (this.goal?.value ?? market.goal ?? 'guarantee') : 'guarantee';
    return { model, goal, method: this.method?.value ?? method };
  }
}

/** Why a model cannot be chosen. The file's goal is no cause, as the choice overrides it. */
export function obstacleTo(market: Market, model: Model): string | undefined {
  return modelObstacle({ ...market, goal: undefined }, model);
}
