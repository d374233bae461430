import type { Goal, Model } from '../market/market';
import type { Method } from '../market/result';

interface Choice {
  readonly title: string;
  readonly description: string;
}

/** What each selling model assumes. */
export const MODEL_WORDS: Record<Model, Choice> = {
  indexed: {
    title: 'Indexed',
    description:
      'You choose each buyer in advance. They pay the listed price, plus whatever their true willingness to pay exceeds the low end of their range.',
  },
  fixed: {
    title: 'Fixed',
    description:
      'You choose each buyer in advance. They pay the listed price, and nobody would rather have another deal, whatever they turn out to be willing to pay.',
  },
  open: {
    title: 'Open',
    description:
      'You post prices and promise nothing. Buyers come in any order and take what suits them best while stock lasts.',
  },
};

export const GOAL_WORDS: Record<Goal, Choice> = {
  guarantee: { title: 'Highest guarantee', description: 'The prices earn the most in their worst case.' },
  regret: {
    title: 'Least regret',
    description: 'The prices miss the least against a seller who knew what each buyer would pay.',
  },
};

export const METHOD_WORDS: Record<Method, Choice> = {
  exact: { title: 'Exact', description: 'Searches until the best plan is proven.' },
  paper: { title: 'Paper', description: "The paper's cut generation as published, for comparison." },
  heuristic: { title: 'Heuristic', description: 'A quick plan with valid bounds, for very large markets.' },
};
