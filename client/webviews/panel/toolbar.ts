import { GOALS, MODELS, type Goal, type Model } from '../../../core/market/market';
import { GOAL_WORDS, MODEL_WORDS } from '../../../core/report/models';
import type { StatusView } from '../../panel/messages';
import { button, element, redraw, withAttributes } from '../shared/dom';
import { send } from './host';

const WORDS = { ...MODEL_WORDS, ...GOAL_WORDS };

/** The controls that stay at the top of the page; and for its foot, what is running and what is amiss. */
export class Toolbar {
  private readonly model = choice(MODELS, (model) => send({ type: 'solve', model }));
  private readonly goal = choice(GOALS, (goal) => send({ type: 'solve', goal }));
  private readonly goalField = element('label', element('span', 'Goal'), this.goal);
  private readonly run = button('secondary', 'Solve', () =>
    send({ type: this.running ? 'cancel' : 'solve' }),
  );
  private readonly progress = element('p.progress');
  private readonly notices = withAttributes(element('div'), { role: 'status' });
  private running = false;
  private noticesShown = '';

  readonly root = element(
    'div.toolbar',
    withAttributes(
      element(
        'div.controls',
        element('label', element('span', 'Model'), this.model),
        this.goalField,
        element(
          'div.actions',
          this.run,
          button('secondary', 'Compare', () => send({ type: 'compare' })),
        ),
      ),
      { role: 'group', 'aria-label': 'Solving' },
    ),
  );
  /** It lies over the page, so that nothing moves when it comes and goes. */
  readonly state = element('div', this.progress, this.notices);

  show({ chosen, obstacles, activity, stale, following, notice }: StatusView): void {
    this.model.value = chosen.model ?? '';
    this.goal.value = chosen.goal ?? 'guarantee';
    this.goalField.hidden = chosen.model !== 'open';
    for (const option of [...this.model.options, ...this.goal.options]) {
      const value = option.value as Model | Goal;
      option.disabled = obstacles[value] !== undefined;
      option.title = obstacles[value] ?? WORDS[value].description;
    }
    this.running = activity !== undefined;
    this.run.textContent = this.running ? 'Cancel' : 'Solve';
    this.progress.hidden = !this.running;
    this.progress.textContent = activity?.text ?? '';
    this.showNotices(stale && !this.running && !following, notice);
  }

  /** Redraws only on a change, as a screen reader reads out each one. */
  private showNotices(stale: boolean, text: string | undefined): void {
    const shown = JSON.stringify([stale, text]);
    if (shown === this.noticesShown) return;
    this.noticesShown = shown;
    redraw(
      this.notices,
      text !== undefined && warning(text),
      stale &&
        warning(
          'The market has changed since these figures were worked out.',
          button('primary', 'Update', () => send({ type: 'repeat' })),
        ),
    );
  }
}

function warning(text: string, action?: HTMLElement): HTMLElement {
  return element('div.notice.warning', element('div', text), action);
}

function choice<Value extends Model | Goal>(
  values: readonly Value[],
  onChange: (value: Value) => void,
): HTMLSelectElement {
  const select = element('select', ...values.map((value) => new Option(WORDS[value].title, value)));
  select.addEventListener('change', () => onChange(values[select.selectedIndex]));
  return select;
}
