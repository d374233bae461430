import type { Preview } from '../../../core/tables/preview-table';
import { count } from '../../../core/wording';
import { element, type Child } from '../shared/dom';

const MOST_WARNINGS = 5;

/** The market that the table gives, with what was noticed on the way. */
export function marketPane({ market, questions }: Preview): Child[] {
  if (!market)
    return [element('h2', 'The market'), element('p.hint', 'It appears here once the table can be read.')];
  const [summary, ...notes] = market.notes;
  const { warnings, moreLines } = market;
  return [
    element('h2', questions.length > 0 ? 'The market, as guessed so far' : 'The market'),
    element('p.summary', summary),
    ...warnings
      .slice(0, MOST_WARNINGS)
      .map((warning) => element('div.notice.question', element('div', warning))),
    warnings.length > MOST_WARNINGS &&
      element('p.hint', `${count(warnings.length - MOST_WARNINGS, 'more warning')} will be in Problems.`),
    notes.length > 0 && element('ul.notes', ...notes.map((note) => element('li', note))),
    element('pre.text', market.text),
    moreLines > 0 && element('p.hint', `And ${count(moreLines, 'more line')}.`),
    questions.length === 0 && element('h2', 'On the command line'),
    questions.length === 0 && element('pre.command', market.command),
  ];
}
