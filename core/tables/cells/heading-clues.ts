import type { METER } from '../sheet/roles';
import { cornerMeaning, meaningOf, plainWords, type Meaning } from './headings';

type Side = 'buyer' | 'item';

/** What a heading's words suggest. They settle nothing alone: the guess weighs them with the data below. */
export interface Clues {
  /** What the whole heading is a known word for. */
  readonly meaning?: Meaning;
  /** Whose names or ids it heads, as `Lot No.` and `bidder_id` do. */
  readonly key?: Side;
  /** A looser word for one side, such as `Name` or `Plan`. */
  readonly leaning?: Side;
  readonly isId: boolean;
  readonly isName: boolean;
  /** Whether it speaks of a survey's respondents or responses. */
  readonly isRespondent: boolean;
  /** Whether it speaks of groups of buyers, such as segments. */
  readonly isGroup: boolean;
  /** Whether it says only that it holds values, as `Bid amount` does. */
  readonly isValue: boolean;
  /** Whether it asks what someone would pay. */
  readonly asksValue: boolean;
  /** Whether it asks whether someone would buy. */
  readonly asksToBuy: boolean;
  /** Whether it heads a fact about the buyer or the response, such as an age or a duration. */
  readonly isFact: boolean;
  /** `sure` if it can only be how many people a row stands for. */
  readonly weight?: 'sure' | 'possible';
  readonly meter?: (typeof METER)[number];
}

const whole = (words: string): RegExp => new RegExp(`^(?:${words})$`, 'u');
const anywhere = (words: string): RegExp => new RegExp(`(?:^| )(?:${words})(?: |$)`, 'u');

const ID_WORDS = 'id|ids|no|nr|num|number|nummer|code|ref|key|uuid|#';
const ID = whole(
  `(?:.* )?(?:id|uuid)|(?:(?:row|case|record|serial|entry|s|sl) )?(?:${ID_WORDS})|index|idx|row|case|record|serial|obs|unnamed 0`,
);
const KEY_ENDING = new RegExp(`(?: (?:${ID_WORDS}|names?|title|description)|id|nr|nummer)$`, 'u');
const NAME = whole(
  "(?:(?:what is|what's) )?(?:(?:your|full|user|company|first|nick) ?)*name|nom|nombre|who|row labels",
);
const RESPONDENT = whole('respondents?|participants?|responses?|resp|subject|panelist|interview');
const LEANINGS = {
  buyer: whole(
    'e ?mail|users?|members?|guests?|accounts?|company|firm|household|student|agent|vendor|supplier|dealer|contractor|collector|paddle|bieter',
  ),
  item: whole('plans?|tiers?|auctions?|listings?|packages?|options?|concept|offering|object|objekt|los|what'),
};
const VALUE = whole(
  '(?:(?:your|my|max|maximum|highest|final|best|sealed|stated|estimated|total|proxy|monthly|annual) )*' +
    '(?:(?:bid|offer|value|valuation|wtp|willingness to pay|amount|amt|quote|tender|estimate|gebot|angebot|offre|oferta|reservation price)s? ?)+' +
    '(?:price|offered|per \\w+)?|(?:hammer|(?:max|maximum) \\w+) price|(?:price|amount) (?:offered|bid)|offered price',
);
const ASKS_VALUE = anywhere(
  'wtp|willingness to pay|(?:would|willing|prepared|ready)(?: .*)? (?:pay|spend|bid|offer)|worth to you|(?:max|maximum|highest|lowest) price you|würden .* (?:zahlen|bezahlen|ausgeben)',
);
const ASKS_TO_BUY = anywhere(
  'would|will|willing|buy|purchase|subscribe|answer|response|intent|intention|choice|kauf|kaufen',
);
const FACTS =
  'age|alter|âge|edad|gender|sex|geschlecht|income|einkommen|salary|wage|education|occupation|' +
  'zip|zipcode|postcode|postal|plz|region|country|city|town|state|language|latitude|longitude|lat|lon|lng|' +
  'year|birth|born|tenure|children|kids|employees|rating|score|satisfaction|nps|' +
  'time|timestamp|date|datum|duration|seconds|progress|status|finished|consent|wave|round|ip';
const FACT = whole(
  '(?:(?:your|respondent|customer|household|hh|annual|monthly|yearly|start|end|recorded|completion|location|user|credit|number of|year of|date of|birth|bid) )*' +
    `(?:${FACTS})(?: (?:group|band|range|bracket|level|code|address|stamp|taken|(?:in )?(?:years|months|minutes|seconds)))*|(?:household|hh) size`,
);
const FACT_ASKED = anywhere(`${FACTS}|old|how (?:many|often|long|likely|satisfied|important)|rate|scale`);
const SURE_WEIGHT = whole(
  '(?:survey|sample|sampling|respondent|case|final|design|population) weights?|(?:segment|group|market) (?:size|share)|' +
    'population|(?:number|no|n) (?:of )?(?:buyers|customers|respondents|people|users)|wgt|pweight',
);
const WEIGHT = whole(
  'weights?|wt|gewicht|size|n|share|frequency|freq|proportion|percent|of (?:market|total)|buyers|customers|respondents|people|users|members',
);

/** The most telling first: "too cheap" is also "cheap". */
const METER_WORDS = [
  ['too-cheap', anywhere('(?:too|so) ?(?:cheap|low|inexpensive)|zu (?:billig|günstig)|^tch$')],
  ['too-expensive', anywhere('(?:too|so) ?(?:expensive|exp|high|costly)|zu teuer|trop cher|^tex$')],
  ['cheap', anywhere('cheap|bargain|inexpensive|(?:good|great) (?:value|deal|buy)|billig|günstig|^ch$')],
  ['expensive', anywhere('expensive|pricey|high side|teuer|cher|^ex$')],
] as const;

const LONGEST_QUESTION = 600;

export function cluesOf(heading: string): Clues {
  const words = heading.length > LONGEST_QUESTION || heading.startsWith("'") ? '' : plainWords(heading);
  const noun = words.replace(KEY_ENDING, '');
  const isRespondent = RESPONDENT.test(noun);
  const isName = NAME.test(words);
  const leaning = (['buyer', 'item'] as const).find((side) => LEANINGS[side].test(noun));
  const hasId = noun !== words && !/(?:names?|title|description)$/.test(words);
  const key = cornerMeaning(heading) ?? cornerMeaning(noun) ?? (isRespondent && hasId ? 'buyer' : undefined);
  const meter = METER_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  const asksValue = ASKS_VALUE.test(words) && !/\b(?:likely|why)\b/.test(words);
  const isQuestion = heading.includes('?') || words.split(' ').length > 4;
  return {
    meaning: meaningOf(heading),
    key,
    leaning: leaning ?? (isName || (isRespondent && !words.startsWith('response')) ? 'buyer' : undefined),
    isId: ID.test(words) || (hasId && (key ?? leaning) !== undefined),
    isName,
    isRespondent,
    isGroup: /^(?:customer |market )?(?:segment|group|cluster|persona)/.test(words),
    isValue: VALUE.test(words),
    asksValue,
    asksToBuy: ASKS_TO_BUY.test(words) && !/\b(?:what|how much|most|least|max|maximum)\b/.test(words),
    isFact: FACT.test(words) || (isQuestion && !asksValue && !meter && FACT_ASKED.test(words)),
    weight: SURE_WEIGHT.test(words) ? 'sure' : WEIGHT.test(words) ? 'possible' : undefined,
    meter,
  };
}

/** The side that a numbered name such as `Bidder 3` or `Lot A` belongs to. */
export function numberedSide(name: string): Side | undefined {
  return cornerMeaning(/^(\p{L}{3,20})(?:[ _#-]{0,2}\d{1,6}|[ _-]\p{Lu})$/u.exec(name)?.[1] ?? '');
}
