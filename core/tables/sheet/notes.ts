import { count } from '../../wording';

/** What the importer detected or left out, as sentences for the user. */
export class Notes {
  private readonly byTopic = new Map<string, { readonly sentence: string; cases: number }>();

  constructor(first: readonly string[] = []) {
    for (const sentence of first) this.add(sentence);
  }

  add(sentence: string): void {
    this.byTopic.set(sentence, { sentence, cases: 1 });
  }

  /** For what may happen in many places: describes the first, and counts the rest. */
  addCase(topic: string, describe: () => string): void {
    const note = this.byTopic.get(topic);
    if (note) note.cases++;
    else this.byTopic.set(topic, { sentence: describe(), cases: 1 });
  }

  list(): string[] {
    return [...this.byTopic.values()].map(({ sentence, cases }) =>
      cases === 1 ? sentence : `${sentence.slice(0, -1)} (and ${count(cases - 1)} more like it).`,
    );
  }
}
