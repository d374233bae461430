import { html, type Markup } from '../../../core/export/markup';
import type { PriceChange } from '../../panel/messages';
import { send } from './host';
import { sender } from './panel-markup';
import type { View } from './view';

const FIELD_KEYS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const CURVE_KEYS: Partial<Record<string, number>> = { ...FIELD_KEYS, ArrowRight: 1, ArrowLeft: -1 };

/** Stays in sight while prices are being tried, with the ways out. */
export function whatIfBar(view: View): Markup | undefined {
  const result = view.sent?.result;
  const { refusal } = view;
  if (!result?.isTrial && !refusal) return undefined;
  return html`<div id="what-if" role="group" aria-label="What if">
    ${refusal && html`<p class="refusal" role="alert">${refusal}</p>`}
    ${
      result?.isTrial &&
      html`<div class="actions">
        ${result.hasNewPrices && sender('primary', 'Keep These Prices', { type: 'write-prices' })}
        ${sender('secondary', 'Solve for the Rest', { type: 'lock' })}
        ${sender('secondary', 'Go Back', { type: 'go-back' })}
      </div>`
    }
  </div>`;
}

/** Turns typing in a price, and keys and drags on a curve, into changes for the host to work out. */
export function listenForWhatIf(main: HTMLElement, view: View, redraw: () => void): void {
  const change = (made: PriceChange): void => send({ type: 'try', change: made });
  const controlOf = ({ target }: Event): HTMLElement | null => (target as Element).closest('[data-item]');
  const itemOf = (control: HTMLElement): number => Number(control.dataset.item);

  main.addEventListener('input', (event) => {
    const field = controlOf(event);
    if (!(field instanceof HTMLInputElement)) return;
    view.typed = { item: itemOf(field), text: field.value };
    change(view.typed);
  });
  main.addEventListener('focusin', (event) => {
    const field = controlOf(event);
    if (!(field instanceof HTMLInputElement) || field.dataset.competitor !== undefined) return;
    view.chosen = itemOf(field);
    redraw();
  });
  main.addEventListener('focusout', () => {
    if (!view.typed) return;
    view.typed = undefined;
    // Not at once: the focus may be on its way to something that a redraw would move.
    setTimeout(redraw);
  });
  main.addEventListener('keydown', (event) => {
    const control = controlOf(event);
    const notches = control && (control instanceof HTMLInputElement ? FIELD_KEYS : CURVE_KEYS)[event.key];
    const end = control?.getAttribute(event.key === 'Home' ? 'aria-valuemin' : 'aria-valuemax');
    // The editor learns late that the panel has the focus, and until then would select the market's text.
    if (event.key.toLowerCase() === 'a' && control instanceof HTMLInputElement) event.stopPropagation();
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Escape') send({ type: 'go-back' });
    else if (control && notches) change({ item: itemOf(control), notches });
    else if (control && end && ['Home', 'End'].includes(event.key))
      change({ item: itemOf(control), near: Number(end) });
    else return;
    view.typed = undefined;
    event.preventDefault();
  });

  let dragged: { item: number; area: SVGElement } | undefined;
  const areaOf = ({ target }: Event): SVGElement | null | undefined =>
    (target as Element).closest('[data-item] .plot')?.querySelector('.area');
  main.addEventListener('pointerdown', (event) => {
    const [control, area] = [controlOf(event), areaOf(event)];
    if (!control || !area || event.button !== 0) return;
    dragged = { item: itemOf(control), area };
    control.setPointerCapture(event.pointerId);
    change({ item: dragged.item, near: placeOf(event, area) });
  });
  main.addEventListener('lostpointercapture', () => (dragged = undefined));
  main.addEventListener('pointermove', (event) => {
    const [control, area] = [controlOf(event), areaOf(event)];
    if (dragged) change({ item: dragged.item, near: placeOf(event, dragged.area) });
    else if (control && area) read(view, control, placeOf(event, area));
  });
  main.addEventListener('pointerout', (event) => {
    const control = controlOf(event);
    if (control?.role === 'slider') showReading(control, control.ariaValueText);
  });
}

/** Where the pointer is on the horizontal axis. */
function placeOf({ clientX }: PointerEvent, area: SVGElement): number {
  const { left, width } = area.getBoundingClientRect();
  const [from, to] = [Number(area.dataset.from), Number(area.dataset.to)];
  return from + (to - from) * Math.min(1, Math.max(0, (clientX - left) / width));
}

/** Says, under a curve, what its point nearest to `place` holds. */
function read(view: View, slider: HTMLElement, place: number): void {
  const reason = view.sent?.result?.report.reasons.items.find(
    ({ index }) => index === Number(slider.dataset.item),
  );
  if (reason?.isPending) return;
  const nearest = reason?.curves?.readings.reduce((best, next) =>
    Math.abs(next.x - place) < Math.abs(best.x - place) ? next : best,
  );
  if (nearest) showReading(slider, `At ${nearest.price}: ${nearest.text}`);
}

function showReading({ nextElementSibling: line }: HTMLElement, text: string | null): void {
  if (line) line.textContent = text;
}
