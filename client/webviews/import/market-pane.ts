import type { Preview } from '../../../core/tables/preview-table';
import { count } from '../../../core/wording';
import { element, type Child } from '../shared/dom';

const MOST_WARNINGS = 5;

/** The market that the table gives, with what was noticed on the way. */
export function marketPane({ market, question }: Preview): Child[] {
  if (!market)
    return [element('h2', 'The market'), element('p.hint', 'It appears here once the table can be read.')];
  const [summary, ...examples] = market.reading;
  const { notes, warnings, moreLines } = market;
  return [
    element('h2', question ? 'The market, with the first answer' : 'The market'),
    element('p.summary', summary),
    element('ul.examples', ...examples.map((example) => element('li', example))),
    ...warnings
      .slice(0, MOST_WARNINGS)
      .map((warning) => element('div.notice.question', element('div', warning))),
    warnings.length > MOST_WARNINGS &&
      element('p.hint', `${count(warnings.length - MOST_WARNINGS, 'more warning')} will be in Problems.`),
    notes.length > 0 && element('ul.notes', ...notes.map((note) => element('li', note))),
    element('pre.text', market.text),
    moreLines > 0 && element('p.hint', `And ${count(moreLines, 'more line')}.`),
    !question && element('h2', 'On the command line'),
    !question && element('pre.command', market.command),
  ];
}
