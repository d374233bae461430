import { type Command, Option } from 'commander';
import { catalogueText, generatedText, surveyText } from '../../core/language/generated-text';
import { PAPER_FAMILIES, type Recipe } from '../../core/market/generate';
import { wholeNumber } from '../arguments';
import { asUsage } from '../failure';
import { writeOutput } from '../output';

type Flags = Omit<Recipe, 'buyers' | 'items'> & {
  size: number;
  buyers?: number;
  items?: number;
  survey?: true;
  catalogue?: true;
  step?: number;
};

const SURVEY = { buyers: 300, items: 3 };
const CATALOGUE = { buyers: 1000, items: 100 };

export function addGenerate(program: Command): void {
  const [family] = PAPER_FAMILIES;
  program
    .command('generate')
    .description(
      "write a seeded random market, drawn as in the paper's experiments, as a survey or as a catalogue",
    )
    .option('--size <count>', 'buyers and items alike', wholeNumber, 10)
    .option('--buyers <count>', 'buyers, if not the size', wholeNumber)
    .option('--items <count>', 'items, if not the size', wholeNumber)
    .option('--min <amount>', 'the least lower bound', wholeNumber, family.min)
    .option('--max <amount>', 'the greatest lower bound', wholeNumber, family.max)
    .option('--width <amount>', 'the greatest width of a range', wholeNumber, family.width)
    .option('--stock <count>', 'copies of each item', wholeNumber)
    .option('--demand <count>', 'items that each buyer takes at most', wholeNumber)
    .addOption(
      new Option(
        '--survey',
        `a product line with costs and unlimited stock (default: ${SURVEY.buyers} buyers, ${SURVEY.items} items)`,
      ).conflicts(['size', 'min', 'max', 'width']),
    )
    .addOption(
      new Option(
        '--catalogue',
        `a survey in which each buyer considers a few items (default: ${CATALOGUE.buyers} buyers, ${CATALOGUE.items} items)`,
      ).conflicts(['size', 'min', 'max', 'width']),
    )
    .addOption(
      new Option('--step <amount>', "a survey's price step; implies --survey")
        .argParser(wholeNumber)
        .implies({ survey: true })
        .conflicts(['size', 'min', 'max', 'width']),
    )
    .option('--seed <number>', 'the same seed gives the same market', wholeNumber, 1)
    .action((flags: Flags, command: Command) => {
      writeOutput(asUsage(command, () => textFor(flags)));
    });
}

function textFor({ survey, catalogue, size, min, max, width, buyers, items, ...rest }: Flags): string {
  if (catalogue)
    return catalogueText({ buyers: buyers ?? CATALOGUE.buyers, items: items ?? CATALOGUE.items, ...rest });
  if (survey) return surveyText({ buyers: buyers ?? SURVEY.buyers, items: items ?? SURVEY.items, ...rest });
  return generatedText({ buyers: buyers ?? size, items: items ?? size, min, max, width, ...rest });
}
