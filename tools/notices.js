/** The licence texts of the libraries that are in the bundles. */
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

function* modulesOf(modules) {
  for (const module of modules) yield* module.modules ? modulesOf(module.modules) : [module];
}

function bundledPackages(compilations) {
  const paths = compilations.flatMap((compilation) =>
    [...compilation.chunks].flatMap((chunk) =>
      [...modulesOf(compilation.chunkGraph.getChunkModules(chunk))].map((module) => module.resource ?? ""),
    ),
  );
  return [
    ...new Set(
      paths.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []),
    ),
  ].sort();
}

/** Some packages keep their licence in the README alone. */
function licenceTexts(folder, { name, license }) {
  const files = readdirSync(folder).filter((file) =>
    /^(licen[cs]e|notice|copying|third.party.notices)/i.test(file),
  );
  if (files.length > 0) return files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  const readme = join(folder, "README.md");
  const section = existsSync(readme) && /^#+ *licen[cs]e[^]*/im.exec(readFileSync(readme, "utf8"))?.[0];
  if (!section && !license) throw new Error(`${name} is bundled, but states no licence.`);
  return [section ? section.trim() : `${name} is under the ${license} licence.`];
}

function notices(compilations) {
  const owners = new Map();
  for (const folder of bundledPackages(compilations)) {
    const about = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    for (const text of licenceTexts(folder, about))
      owners.set(text, [...(owners.get(text) ?? []), `${about.name} ${about.version} (${about.license})`]);
  }
  const sections = [...owners].map(([text, packages]) => `${[...new Set(packages)].join("\n")}\n\n${text}`);
  return `${["Delta Margin includes these libraries, under the licences that follow each group.", ...sections].join(`\n\n${"=".repeat(78)}\n\n`)}\n`;
}

module.exports = { notices };
