const transform = { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] };

/** Suites that need more than Node. Each has a folder of its own under test/. */
const suites = ["browser", "libreoffice", "shared", "package"];

module.exports = {
  testTimeout: 180_000,
  projects: [
    {
      displayName: "unit",
      transform,
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: suites.map((suite) => `<rootDir>/test/${suite}/`),
    },
    ...suites.map((suite) => ({
      displayName: suite,
      transform,
      testMatch: [`<rootDir>/test/${suite}/**/*.test.ts`],
    })),
  ],
};
