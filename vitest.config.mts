import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Tests of what `npm run build` writes, and one that mocks a module and so must be isolated. */
const built = ['test/{cli,library,runner,scripts}/**/*.test.ts', 'test/client/text-work.test.ts'];

/** The editor's tests take longest, and share one worker, so they must start first. */
class EditorFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ project }: TestSpecification) => ['editor', 'built', 'unit'].indexOf(project.name);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: EditorFirst },
    allowOnly: false,
    // By default one core is left idle, which doubles the time on a machine with two.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/editor/**', ...built],
          setupFiles: ['test/seed.ts'],
          // The source is then loaded and compiled once for each worker, and not for each file.
          isolate: false,
          testTimeout: 180_000,
        },
      },
      {
        test: {
          name: 'built',
          include: built,
          globalSetup: ['test/built.ts'],
          setupFiles: ['test/seed.ts'],
          testTimeout: 180_000,
        },
      },
      {
        test: {
          name: 'editor',
          include: ['test/editor/**/*.test.ts'],
          globalSetup: ['test/editor/harness/setup.ts'],
          testTimeout: 180_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 60_000, interval: 100 } },
        },
      },
    ],
  },
});
