import type { Sheet, SheetBuyer, SheetMember } from '../../../core/grid/sheet';
import { type Action, belongsTo, type Write } from '../../../core/language/edits/action';

/**
 * The sheet as it will be once the host has carried out an action, so that typing never waits for it.
 * The host's reply replaces this guess.
 */
export function preview(sheet: Sheet, action: Action): Sheet {
  if (action.kind === 'write') return previewWrite(sheet, action);
  if (action.kind === 'add-scenario') return { ...sheet, scenarios: [...sheet.scenarios, action.name] };
  if (action.kind === 'set')
    return { ...sheet, settings: { ...sheet.settings, [action.setting]: action.text } };
  if (action.kind === 'set-rule')
    return { ...sheet, rules: previewRule(sheet.rules, action.rule, action.text) };
  if (action.kind !== 'rename') return sheet;
  const renamed = (name: string): string => (name === action.name ? action.to : name);
  if (action.list === 'scenario') return { ...sheet, scenarios: sheet.scenarios.map(renamed) };
  const lines = action.list === 'buyer' ? 'buyers' : 'items';
  return { ...sheet, [lines]: sheet[lines].map((line) => ({ ...line, name: renamed(line.name) })) };
}

function previewRule(rules: Sheet['rules'], written: string, text: string): Sheet['rules'] {
  const index = rules.findIndex((rule) => rule.text === written);
  return rules.toSpliced(index < 0 ? rules.length : index, 1, ...(text === '' ? [] : [{ text, items: [] }]));
}

function previewWrite(sheet: Sheet, { newBuyers = [], newItems = [], cells }: Write): Sheet {
  const items: SheetMember[] = [...sheet.items, ...newItems.map((name) => ({ name }))];
  const buyers: SheetBuyer[] = [
    ...sheet.buyers,
    ...newBuyers.map((name) => ({ name, values: [], shades: '', widths: '' })),
  ];
  const itemIndexes = new Map(items.map(({ name }, index) => [name, index]));
  const buyerIndexes = new Map(buyers.map(({ name }, index) => [name, index]));
  const copiedValues: (string[] | undefined)[] = [];
  for (const cell of cells) {
    const item = 'item' in cell ? itemIndexes.get(cell.item) : 0;
    const buyer = 'buyer' in cell ? buyerIndexes.get(cell.buyer) : 0;
    if (item === undefined || buyer === undefined) continue;
    if (cell.field === 'value') {
      const values = (copiedValues[buyer] ??= [...buyers[buyer].values]);
      values[item] = cell.text;
      buyers[buyer] = { ...buyers[buyer], values };
    } else if (belongsTo('buyer', cell)) buyers[buyer] = { ...buyers[buyer], [cell.field]: cell.text };
    else items[item] = { ...items[item], [cell.field]: cell.text };
  }
  return { ...sheet, items, buyers };
}
