import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import { matchByWeight } from '../model/matching';
import { shapeOf } from '../model/problem';
import type { Deadline } from '../support/deadline';
import { scenariosOf, valuesIn } from './guarantee/offer';

/** Nobody pays more than their value, so no prices guarantee more than a best matching at low values. */
export function matchingBound(market: Market, deadline: Deadline): Ticks {
  const shape = shapeOf(market);
  return scenariosOf(market).reduce((least: Ticks, scenario) => {
    const matching = matchByWeight(shape, valuesIn(market, scenario).low, deadline);
    return Math.min(least, matching?.weight ?? Infinity);
  }, Infinity);
}
