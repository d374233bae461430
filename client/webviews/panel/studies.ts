import type { ComparisonColumn } from '../../../core/report/comparison';
import type { Narrowing } from '../../../core/report/narrowing';
import type { StudyView } from '../../panel/messages';
import { badge, table } from './blocks';
import { button, element, withAttributes, type Child } from '../shared/dom';
import { send } from './host';
import { narrowingPlots } from './plots';

/** The fourth question, which is worked out only on request. */
export function narrowingSection(
  study: StudyView<Narrowing> | undefined,
  { possible, running }: { possible: boolean; running: boolean },
): Child[] {
  const heading = element('h2', 'What would help?');
  if (!possible)
    return [heading, element('p', 'Every value is known exactly, so there are no ranges to narrow.')];
  const action = running
    ? button('secondary', 'Stop Narrowing', () => send({ type: 'cancel' }))
    : !study?.complete && button('secondary', 'Narrow the Ranges', () => send({ type: 'narrow' }));
  return [
    heading,
    element(
      'p',
      'Knowing your buyers better. See how guaranteed revenue and regret change as every range shrinks towards its midpoint.',
    ),
    element('div.actions', action),
    study &&
      element(
        'p',
        study.content.text,
        !study.complete && !running && ' Narrowing was stopped before its end.',
      ),
    study && narrowingPlots(study.content),
    study && table(study.content.table, 'Narrower ranges'),
  ];
}

export function comparisonSection(
  study: StudyView<readonly ComparisonColumn[]> | undefined,
  running: boolean,
): Child[] {
  if (!study) return [];
  return [
    element('h2', 'Which way of selling fits?'),
    element('p', 'Choose by how you really sell: each figure holds only under its own assumption.'),
    element('ul.columns', ...study.content.map(column)),
    !study.complete &&
      element('p.muted', running ? 'Still comparing…' : 'The comparison was stopped before its end.'),
  ];
}

function column(entry: ComparisonColumn): HTMLElement {
  const heading = element('div', element('h3', entry.title), element('p.muted', entry.assumption));
  if ('obstacle' in entry) return element('li.column', heading, element('p', entry.obstacle));
  const figures = entry.figures.map(({ label, value, explanation }) =>
    withAttributes(element('div', element('dt', label), element('dd', value)), { title: explanation }),
  );
  const show = button('link', 'Show these prices', () => {
    send({ type: 'show-compared', subject: entry.subject });
    window.scrollTo(0, 0);
  });
  return element(
    'li.column',
    heading,
    element('dl', ...figures),
    element('div.outcome', badge(entry.verdict), withAttributes(show, { 'aria-description': entry.title })),
  );
}
