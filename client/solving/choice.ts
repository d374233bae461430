import { defaultModel, modelObstacle, type Market, type Model } from '../../core/market/market';
import type { Method } from '../../core/market/result';

export interface Chosen {
  readonly model?: Model;
  readonly method?: Method;
}

/** A value chosen in the panel, and the default that it overrides. */
interface Override<Value> {
  readonly value: Value;
  readonly over: Value | undefined;
}

/** The model and method chosen in a panel. Each holds until the file's model or the method setting changes. */
export class Choice {
  private model?: Override<Model>;
  private method?: Override<Method>;

  constructor(private readonly methodSetting: () => Method) {}

  get chosen(): Chosen {
    return { model: this.model?.value, method: this.method?.value };
  }

  set(market: Market, { model, method }: Chosen): void {
    if (model) this.model = { value: model, over: market.model };
    if (method) this.method = { value: method, over: this.methodSetting() };
  }

  clear(): void {
    this.model = this.method = undefined;
  }

  optionsFor(market: Market): Required<Chosen> {
    const method = this.methodSetting();
    if (this.method?.over !== method) this.method = undefined;
    if (this.model && (this.model.over !== market.model || modelObstacle(market, this.model.value))) {
      this.model = undefined;
    }
    return { model: this.model?.value ?? defaultModel(market), method: this.method?.value ?? method };
  }
}
