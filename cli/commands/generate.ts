import type { Command } from 'commander';
import { generatedText } from '../../core/language/generated-text';
import { PAPER_FAMILIES, type Recipe } from '../../core/market/generate';
import { wholeNumber } from '../arguments';
import { asUsage } from '../failure';

type Flags = Omit<Recipe, 'buyers' | 'items'> & { size: number; buyers?: number; items?: number };

export function addGenerate(program: Command): void {
  const [family] = PAPER_FAMILIES;
  program
    .command('generate')
    .description("write a seeded random market, drawn as in the paper's experiments")
    .option('--size <count>', 'buyers and items alike', wholeNumber, 10)
    .option('--buyers <count>', 'buyers, if not the size', wholeNumber)
    .option('--items <count>', 'items, if not the size', wholeNumber)
    .option('--min <amount>', 'the least lower bound', wholeNumber, family.min)
    .option('--max <amount>', 'the greatest lower bound', wholeNumber, family.max)
    .option('--width <amount>', 'the greatest width of a range', wholeNumber, family.width)
    .option('--stock <count>', 'copies of each item', wholeNumber)
    .option('--demand <count>', 'items that each buyer takes at most', wholeNumber)
    .option('--seed <number>', 'the same seed gives the same market', wholeNumber, 1)
    .action(({ size, buyers = size, items = size, ...rest }: Flags, command: Command) => {
      process.stdout.write(asUsage(command, () => generatedText({ buyers, items, ...rest })));
    });
}
