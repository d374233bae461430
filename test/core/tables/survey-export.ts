const PLANS = ['Basic', 'Plus', 'Pro'];
const SEGMENTS = ['Student', 'Freelancer', 'Company'];
const BANDS = ['Less than $5', '$5-$10', '$10-$15', '$15-$20', '$20-$30', 'More than $30'];

/** A survey as Qualtrics exports it: three rows of headings, bookkeeping, a segment, an age, and bands of prices. */
export function qualtricsExport(respondents: number) {
  const columns: [code: string, text: string, id: string, cell: (row: number) => string | number][] = [
    ['StartDate', 'Start Date', 'startDate', (row) => `2026-03-${10 + (row % 19)} 10:${10 + (row % 50)}:00`],
    ['Progress', 'Progress', 'progress', () => 100],
    ['Duration (in seconds)', 'Duration (in seconds)', 'duration', (row) => 60 + ((row * 37) % 240)],
    ['ResponseId', 'Response ID', '_recordId', (row) => `R_${(1e6 + row * 7919).toString(36)}`],
    ['Q1', 'Which segment describes you best?', 'QID1', (row) => SEGMENTS[row % 3]],
    ['Q2', 'How old are you?', 'QID2_TEXT', (row) => 18 + ((row * 13) % 50)],
    ...PLANS.map((plan, tier): (typeof columns)[number] => [
      `Q3_${tier + 1}`,
      `What is the most you would pay a month? - ${plan}`,
      `QID3_${tier + 1}`,
      (row) => BANDS[Math.min(5, (row % 3) + tier + (((row * (7 + 4 * tier)) % 11) % 2))],
    ]),
  ];
  const headings = [
    columns.map(([code]) => code),
    columns.map(([, text]) => text),
    columns.map(([, , id]) => `"{""ImportId"":""${id}""}"`),
  ];
  const rows = Array.from({ length: respondents }, (_, row) => columns.map(([, , , cell]) => cell(row)));
  return `${[...headings, ...rows].join('\r\n')}\r\n`;
}
