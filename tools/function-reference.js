/** Rewrites the generated part of docs/functions.md. */
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { functionCatalog } = require("./function-catalog");

const PAGE = join(__dirname, "../docs/functions.md");
const MARK = "<!-- Generated from the doc comments in src/functions by `npm run docs`. -->";

function describe({ name, signature, description, parameters, examples }) {
  return [
    `### ${name}`,
    `\`${signature}\``,
    description,
    parameters.map((parameter) => `- \`${parameter.name}\`: ${parameter.description}`).join("\n"),
    examples.map(({ formula, result }) => `\`${formula}\` gives \`${result}\``).join("\\\n"),
  ];
}

async function functionReference() {
  const groups = (await functionCatalog()).flatMap(({ title, functions }) => [
    `## ${title}`,
    ...functions.flatMap(describe),
  ]);
  return `${readFileSync(PAGE, "utf8").split(MARK)[0]}${[MARK, ...groups].join("\n\n")}\n`;
}

if (require.main === module) functionReference().then((text) => writeFileSync(PAGE, text));

module.exports = { functionReference };
