/** Builds dist/. It does nothing when no source has changed since the last build. */
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join } = require("node:path");
const { promisify } = require("node:util");

const { oneLine } = require("./function-catalog");

const root = join(__dirname, "..");
const dist = join(root, "dist");
const STAMP = join(dist, ".sources");
const NOTICES = "THIRD-PARTY-NOTICES.txt";
const SOURCES = [
  "src",
  "assets",
  "tools",
  "manifest.xml",
  "package.json",
  "package-lock.json",
  "webpack.config.js",
  "tsconfig.json",
];

function filesUnder(path) {
  if (!fs.existsSync(path)) return [];
  return fs.statSync(path).isFile()
    ? [path]
    : fs
        .readdirSync(path)
        .sort()
        .flatMap((name) => filesUnder(join(path, name)));
}

const hashOf = (files) =>
  files
    .reduce((hash, file) => hash.update(file).update(fs.readFileSync(file)), createHash("sha256"))
    .digest("hex");
const state = () =>
  hashOf(
    [...SOURCES.map((name) => join(root, name)), dist].flatMap(filesUnder).filter((file) => file !== STAMP),
  );
const write = (name, text) => fs.writeFileSync(join(dist, name), text);

/** The generator always asks for data types, which we do not use, and never for error values, which we do. */
function finishMetadata() {
  const { functions } = JSON.parse(fs.readFileSync(join(dist, "functions.json"), "utf8"));
  for (const each of functions) each.description = oneLine(each.description);
  write("functions.json", JSON.stringify({ allowErrorForDataTypeAny: true, functions }, null, 2));
}

/** The ES module wraps the CommonJS one, so that a program which uses both sees one InputError. */
function finishCore() {
  const flags =
    "--declaration --emitDeclarationOnly --strict --skipLibCheck --esModuleInterop --target es2022 --module esnext --moduleResolution bundler --types node";
  execFileSync(
    process.execPath,
    [
      require.resolve("typescript/bin/tsc"),
      "src/core/index.ts",
      "--outDir",
      "dist/core",
      ...flags.split(" "),
    ],
    { cwd: root, stdio: "inherit" },
  );
  const names = Object.keys(require(join(dist, "core/index.js")));
  write("core/index.mjs", `import core from "./index.js";\nexport const { ${names.join(", ")} } = core;\n`);
  write("core/index.d.mts", 'export * from "./index.js";\n');
}

async function build() {
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === state()) return;
  fs.rmSync(dist, { recursive: true, force: true });
  const result = await promisify(require("webpack"))(await require("../webpack.config")());
  if (result.hasErrors() || result.hasWarnings()) throw new Error(result.toString("errors-warnings"));
  const compilations = result.stats.map((stats) => stats.compilation);
  finishMetadata();
  finishCore();
  write(NOTICES, require("./notices").notices(compilations));
  fs.copyFileSync(join(root, "manifest.xml"), join(dist, "manifest.xml"));
  fs.chmodSync(join(dist, "cli.js"), 0o755);
  const icons = fs
    .readdirSync(join(root, "assets"))
    .filter((name) => name.endsWith(".png"))
    .map((name) => `assets/${name}`);
  for (const icon of icons) fs.cpSync(join(root, icon), join(dist, icon));
  const pages = compilations
    .filter(({ name }) => name === "functions" || name === "pane")
    .flatMap(({ assets }) => Object.keys(assets));
  write("site-files.json", JSON.stringify([...pages, ...icons, NOTICES].sort(), null, 2));
  fs.writeFileSync(STAMP, state());
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
