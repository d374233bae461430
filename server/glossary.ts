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
