/** The editor keeps a longer text from every extension. The language's own limit is higher. */
const MOST_MEGABYTES = 50;

export const OUT_OF_REACH = `The market's text is over the editor's limit of ${MOST_MEGABYTES} MB. The robust-pricing command line takes larger ones.`;

export function isOutOfReach(textLength: number): boolean {
  return textLength > MOST_MEGABYTES * 1024 * 1024;
}
