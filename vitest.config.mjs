import { defineConfig } from "vitest/config";

const MINUTE = 60_000;
const EDITOR_TESTS = "test/editor/**/*.test.ts";

/** Loads a Markdown file as its text, as the bundle does. */
const markdownAsText = {
  name: "markdown-as-text",
  transform: (text, id) => (id.endsWith(".md") ? `export default ${JSON.stringify(text)};` : undefined),
};

export default defineConfig({
  plugins: [markdownAsText],
  test: {
    maxWorkers: 2,
    // No test is timed. These only end a hang, and leave room to install a compiler on a slow machine.
    testTimeout: 10 * MINUTE,
    hookTimeout: 10 * MINUTE,
    projects: [
      { extends: true, test: { name: "core", include: ["test/**/*.test.ts"], exclude: [EDITOR_TESTS] } },
      {
        extends: true,
        test: {
          name: "editor",
          include: [EDITOR_TESTS],
          // An editor wants the machine to itself, so these run last and one at a time.
          maxWorkers: 1,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
