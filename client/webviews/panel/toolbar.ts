import { MODELS, type Model } from '../../../core/market/market';
import { METHODS, type Method } from '../../../core/market/result';
import { METHOD_WORDS, MODEL_WORDS } from '../../../core/report/models';
import type { PanelMessage, StatusView } from '../../panel/messages';
import { notice } from './blocks';
import { button, element, redraw, withAttributes } from '../shared/dom';
import { send } from './host';

/** The controls that stay at the top of the page, with what is running and what is amiss. */
export class Toolbar {
  private readonly model = choice(MODELS, MODEL_WORDS, () => send(this.solveAsShown()));
  private readonly method = choice(METHODS, METHOD_WORDS, () => send(this.solveAsShown()));
  private readonly run = button('secondary', 'Solve', () =>
    send(this.running ? { type: 'cancel' } : this.solveAsShown()),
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
        element('label', element('span', 'Method'), this.method),
        element(
          'div.actions',
          this.run,
          button('secondary', 'Compare', () => send({ type: 'compare' })),
        ),
      ),
      { role: 'group', 'aria-label': 'Solving' },
    ),
    this.progress,
    this.notices,
  );

  show(status: StatusView): void {
    this.model.value = status.model ?? '';
    MODELS.forEach((model, index) => {
      const option = this.model.options[index];
      option.disabled = status.obstacles[model] !== undefined;
      option.title = status.obstacles[model] ?? MODEL_WORDS[model].description;
    });
    this.method.value = status.method;
    this.method.options[METHODS.indexOf('paper')].disabled = status.model === 'open';
    this.running = status.activity !== undefined;
    this.run.textContent = this.running ? 'Cancel' : 'Solve';
    this.progress.hidden = !this.running;
    this.progress.textContent = status.activity?.text ?? '';
    this.showNotices(status.stale && !this.running, status.notice);
  }

  private solveAsShown(): PanelMessage {
    return {
      type: 'solve',
      model: MODELS[this.model.selectedIndex],
      method: METHODS[this.method.selectedIndex],
    };
  }

  /** Redraws only on a change, as a screen reader reads out each one. */
  private showNotices(stale: boolean, text: string | undefined): void {
    const shown = JSON.stringify([stale, text]);
    if (shown === this.noticesShown) return;
    this.noticesShown = shown;
    redraw(
      this.notices,
      text !== undefined && notice('warning', [text]),
      stale &&
        notice(
          'warning',
          ['The market has changed since these figures were worked out.'],
          button('primary', 'Update', () => send({ type: 'repeat' })),
        ),
    );
  }
}

function choice<Value extends Model | Method>(
  values: readonly Value[],
  words: Record<Value, { title: string; description: string }>,
  onChange: () => void,
): HTMLSelectElement {
  const options = values.map((value) =>
    withAttributes(new Option(words[value].title, value), { title: words[value].description }),
  );
  const select = element('select', ...options);
  select.addEventListener('change', onChange);
  return select;
}
