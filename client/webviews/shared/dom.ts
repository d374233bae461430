/** A string is always text, never HTML. Nothing is drawn for `false` or `undefined`. */
export type Child = Node | string | false | undefined;

/** Creates an element. `element('p.note', 'text')` gives it a class. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split('.');
  const created = document.createElement(tag as Tag);
  created.classList.add(...classes);
  created.append(...present(children));
  return created;
}

export function withAttributes<Target extends Element>(
  target: Target,
  attributes: Record<string, string>,
): Target {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, value);
  return target;
}

export function button(
  style: 'primary' | 'secondary' | 'link',
  label: string,
  act: () => void,
): HTMLButtonElement {
  const created = element(`button.${style}`, label);
  created.addEventListener('click', act);
  return created;
}

/**
 * Replaces a region's content without losing the keyboard's place: the focus goes to the new control with
 * the same text, or else to the region itself.
 */
export function redraw(region: HTMLElement, ...children: Child[]): void {
  const focused = region.contains(document.activeElement) ? document.activeElement : null;
  region.replaceChildren(...present(children));
  if (!(focused instanceof HTMLElement) || !document.hasFocus()) return;
  const twin = region.contains(focused)
    ? focused
    : [...region.querySelectorAll<HTMLElement>(focused.localName)].find(
        (control) => control.textContent === focused.textContent,
      );
  region.tabIndex = -1;
  (twin ?? region).focus({ preventScroll: true });
}

function present(children: readonly Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}
