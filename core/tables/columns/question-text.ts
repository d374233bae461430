import { CURRENCY } from '../cells/currency';
import { cluesOf } from '../cells/heading-clues';
import { plainWords, type End } from '../cells/headings';
import { cellAt } from '../sheet/sheet';
import type { Heading } from '../mapping/heading-rows';

// What the wording of a survey's question says: which item it is about, at what price, and which end it asks for.

interface Price {
  /** With its currency, if it has one. */
  readonly text: string;
  /** The heading without it. */
  readonly rest: string;
  /** Whether a currency shows that the number is a price. */
  readonly isSure: boolean;
}

const NUMBER = String.raw`\d+(?:[.,]\d+)*`;
const PRICED = new RegExp(`${CURRENCY} ?${NUMBER}|${NUMBER} ?${CURRENCY}`, 'gu');
const BARE = new RegExp(String.raw`(?<!\d|^[QV])${NUMBER}(?=[\])?]*$)|(?<=\b(?:at|for) )${NUMBER}`, 'g');
const LONGEST_QUESTION = 600;
const ABOUT =
  /\b(?:pay\b.*?\b(?:for|on)|spend\b.*?\bon|buy|purchase|subscribe to)[ -](?!(?:at|for|if|it|this|that)\b)(?:(?:the|an?|our|one) )?(.+?)(?: (?:at|for|if|per|each|in)\b.*| ?[(?,].*|[.:]*)$/i;
/** Where Qualtrics repeats a question for each item, this stands in the place of the item. */
const PIPED = /\$\{lm:[^}]*\}|\[Field-\d+\]/;
const ONLY_FILLER = /^(?:(?:would|willing|you|to|pay|buy|purchase|price|p|at|for|gg|q|wtp|\d+) ?)*$/;

/** The price in `Would you buy it at $10?` or `buy_10`. */
export function priceIn({ label, place }: Heading): Price | undefined {
  if (label.length > LONGEST_QUESTION) return undefined;
  const priced = [...label.matchAll(PRICED)].at(-1);
  const found = priced ?? [...label.matchAll(BARE)].at(-1);
  if (!found) return undefined;
  const cell = cellAt(place);
  const rest = (label.slice(0, found.index) + label.slice(found.index + found[0].length))
    .replace(/\[ *(?:(?:per |a |\/)\p{L}+)?\]|\( *\)/gu, '')
    .replace(/(?:[ _](?:at|for|price)|[\s_@:–-])+(\]?)$|^[\s_:–-]+/g, '$1');
  return {
    text: found[0],
    rest,
    isSure: priced !== undefined || (typeof cell === 'object' && cell.kind === 'money'),
  };
}

export function isQuestion(text: string): boolean {
  const { asksValue, asksToBuy, meter } = cluesOf(text);
  return (
    text.includes('?') || ((asksValue || asksToBuy || meter !== undefined) && /\b(?:you|sie)\b/i.test(text))
  );
}

/** What each of several questions is about, without the wording that they share. Empty if it does not say. */
export function subjectsOf(questions: readonly string[]): string[] {
  const words = questions.map((question) => question.split(/[\s_]+/));
  const others = new Set(questions).size > 1;
  const shared = (pick: (each: string[], step: number) => string | undefined): number => {
    let length = 0;
    while (
      others &&
      words.every((each) => length < each.length - 1 && pick(each, length) === pick(words[0], length))
    )
      length++;
    return length;
  };
  const [before, after] = [shared((each, step) => each[step]), shared((each, step) => each.at(-1 - step))];
  return questions
    .map((question, index) => {
      const own = words[index].slice(before, Math.max(before + 1, words[index].length - after)).join(' ');
      return (
        statedSubject(question) ??
        (others ? own.replace(/[?.:]+$/, '') : isQuestion(question) ? '' : question)
      );
    })
    .map((subject) => (ONLY_FILLER.test(plainWords(subject)) && !others ? '' : subject));
}

/** Google Forms writes `Question [Lamp]`, and other tools `Question - Lamp`. */
function statedSubject(question: string): string | undefined {
  if (question.length > LONGEST_QUESTION) return undefined;
  if (PIPED.test(question) && question.includes(' - ')) {
    const [item, ...rest] = question.split(' - ');
    return [item, ...rest.slice(1)].join(' ');
  }
  const inBrackets = /\[([^[\]]+)\]$/.exec(question)?.[1];
  const parts = question.split(/ [-–] /);
  const last = parts.findLastIndex(isQuestion);
  const after = parts.slice(last < 0 ? 1 : last + 1).join(' ');
  const subject = inBrackets ?? (after || undefined);
  const about = ABOUT.exec(parts[Math.max(0, last)].replace(/ ?\[[^[\]]*\]$/, ''))?.[1];
  // In "What would you pay for the Lamp? - Min", the end is not the subject.
  return about && subject && /^(?:low|high|min|max)\w*$/i.test(subject)
    ? `${about} ${subject}`
    : (subject ?? about);
}

/** The end of a range that a question asks for, as "the least that you would pay" does. */
export function endAsked(question: string): End | undefined {
  const words = plainWords(question.slice(0, LONGEST_QUESTION));
  if (/\b(?:least|lowest|minimum|min|definitely|certainly)\b/.test(words)) return 'low';
  return /\b(?:most|highest|maximum|max)\b/.test(words) ? 'high' : undefined;
}
