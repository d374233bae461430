import { amountText } from '../market/amount';
import { goalObstacle, type Market, modelObstacle } from '../market/market';
import {
  type Setting,
  SETTING,
  settingFrom,
  type Settings,
  SETTINGS,
  usableChoices,
} from '../market/settings';
import { cite, listText } from '../wording';
import { Diagnostics, replacing } from './diagnostics';
import { foldName, nearestName } from './names';
import { numberOf } from './numbers';
import { declarationOf, givenFor, type Tree } from './tree';

/** The settings that could be read. */
export function readSettings(tree: Tree, diagnostics: Diagnostics): Settings {
  const read = (setting: Setting): Settings | undefined => {
    const { field, kind } = setting;
    const given = givenFor(tree, setting);
    if (!given) return undefined;
    if ('amounts' in given) {
      const ticks =
        kind.form === 'amount' ? numberOf(kind.number, given, tree.decimals, diagnostics) : undefined;
      return ticks === undefined ? undefined : { [field]: ticks };
    }
    if (kind.form === 'choice') return given.sound ? settingFrom(setting, foldName(given.text)) : undefined;
    return given.text ? settingFrom(setting, given.text) : undefined;
  };
  const settings = SETTINGS.reduce<Settings>((known, setting) => ({ ...known, ...read(setting) }), {});

  const { step, ending, ...others } = settings;
  if (ending === undefined || (step !== undefined && ending < step)) return settings;
  const span = givenFor(tree, SETTING.ending);
  if (step === undefined || !span) return others;
  // `step 1 ending 99` counts in cents.
  const inCents = tree.decimals === 0 && ending < 100 && ending % step === 0;
  const meant = inCents ? amountText(ending, 2) : amountText(ending % step, tree.decimals);
  diagnostics.add(span, {
    code: 'invalid-ending',
    message: `The ending must be below the step of ${amountText(step, tree.decimals)}, as in step 1 ending 0.99. For a lowest price, give an item a min.`,
    fixes: [replacing(span, meant)],
  });
  return { ...others, step };
}

/** Reports a model or a goal that does not exist, or does not fit the market. */
export function checkChoices(tree: Tree, market: Market, diagnostics: Diagnostics): void {
  const { model, goal } = market;
  // A stock that has its own error may have been meant to be ample.
  const isStockKnown = tree.items.every(({ stock }) => stock?.value.kind !== 'invalid');
  const obstacles = {
    model: model && modelObstacle(market, model),
    goal: goal && isStockKnown ? goalObstacle(market, 'open', goal) : undefined,
  };
  for (const field of ['model', 'goal'] as const) {
    const name = declarationOf(tree, field)?.name;
    if (!name?.sound || (market[field] && !obstacles[field])) continue;
    const usable = usableChoices(SETTING[field], market);
    const nearest = market[field] ? undefined : nearestName(name.text, usable);
    const choices = listText(usableChoices(SETTING[field], undefined), 'or');
    diagnostics.add(name, {
      code: market[field] ? 'inapplicable-model' : `unknown-${field}`,
      message: obstacles[field] ?? `${cite(name.text)} is not a ${field}. Write ${choices}.`,
      fixes: (nearest ? [nearest] : usable).map((each) => replacing(name, each)),
    });
  }
}
