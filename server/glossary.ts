import type { Model } from '../core/market/market';

/** What completion and hover say of each keyword. */
export const KEYWORDS = {
  market: 'The title of the market, shown with its results.',
  currency: 'A label for the amounts, such as EUR.',
  model: 'How you sell: indexed, fixed or open.',
  scenarios:
    'Names the cases that may occur, in place of intervals. A value then lists an amount for each: 340 | 310.',
  item: 'Something for sale.',
  buyer: 'Someone who may buy, and what each item is worth to them. An item left out is worth 0.',
  stock: 'How many copies are for sale, all at one price. The default is 1.',
  price: "Today's price, for comparison.",
  demand: 'How many different items the buyer takes at most. The default is 1.',
} as const;

export const MODEL_MEANINGS: Record<Model, string> = {
  indexed:
    'Each winner pays the listed price, plus whatever their true value exceeds its lower bound. Needs intervals and a stock of 1.',
  fixed: 'Each winner pays the listed price, whatever their true value is.',
  open: 'Prices are posted. Buyers arrive in any order, and take what suits them best.',
};
