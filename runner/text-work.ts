import { editGrid, readGrid } from '../core/grid/reading';
import { declarationsIn, marketIn } from '../core/language/extracts';
import { priceEdits } from '../core/language/edits/prices';
import { offerEdit } from '../core/report/offer-edit';

/** The conversions that parse a market's text, which is their first input. */
export const TEXT_WORK = { declarationsIn, editGrid, marketIn, offerEdit, priceEdits, readGrid };
