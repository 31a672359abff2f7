/** The manifest against Microsoft's documented rules: element order, the shared runtime, resources and icons. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { parseStringPromise } from "xml2js";
import { VERSION } from "../../src/reports/version";
import { DIST, ROOT } from "../support/paths";

const PATH = join(ROOT, "manifest.xml");
const built = (url) => readFileSync(join(DIST, new URL(url).pathname));
const order = (element) => element.$$.map((child) => child["#name"]);
const everyElement = (element) => [element, ...(element.$$ ?? []).flatMap(everyElement)];

let app, all;
const named = (name) => all.filter((element) => element["#name"] === name);
const resource = (id) =>
  named("Resources")
    .flatMap(everyElement)
    .find((element) => element.$?.id === id);
beforeAll(async () => {
  app = (
    await parseStringPromise(readFileSync(PATH, "utf8"), {
      explicitChildren: true,
      preserveChildrenOrder: true,
    })
  ).OfficeApp;
  all = everyElement(app);
});

test("it has an id, the package's version, and leave to read and write", () => {
  expect([app.Id[0], app.Version[0], app.Permissions[0]]).toEqual([
    expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
    `${VERSION}.0`,
    "ReadWriteDocument",
  ]);
});

test("its elements are in the order that Office enforces", () => {
  expect(order(app).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(
    [
      named("VersionOverrides")[0],
      named("Host")[1],
      named("ExtensionPoint")[0],
      named("DesktopFormFactor")[0],
      named("Resources")[0],
    ].map((element) => order(element).join(" ")),
  ).toEqual([
    "Hosts Resources",
    "Runtimes AllFormFactors DesktopFormFactor",
    "Script Page Metadata Namespace",
    "GetStarted FunctionFile ExtensionPoint",
    "bt:Images bt:Urls bt:ShortStrings bt:LongStrings",
  ]);
});

test("every resource is used, defined once, and within its length", () => {
  const defined = named("Resources")
    .flatMap(everyElement)
    .flatMap((element) => element.$?.id ?? []);
  expect(defined.sort()).toEqual([...new Set(all.flatMap((element) => element.$?.resid ?? []))].sort());
  expect(defined.filter((id) => id.length > 32)).toEqual([]);
  for (const [list, most] of [
    ["bt:ShortStrings", 125],
    ["bt:LongStrings", 250],
  ]) {
    expect(named(list)[0].$$.filter(({ $ }) => $.DefaultValue.length > most)).toEqual([]);
  }
  expect(resource(named("Namespace")[0].$.resid).$.DefaultValue).toBe("VOTE");
});

test("one page is the shared runtime, and it loads office.js and then the functions, both blocking", () => {
  const users = [
    named("Runtime")[0],
    named("Page")[0].$$[0],
    named("FunctionFile")[0],
    named("Action")[0].$$[0],
  ];
  expect(new Set(users.map(({ $ }) => $.resid)).size).toBe(1);
  expect([users[0].$.lifetime, named("TaskpaneId"), named("Set")[0].$.Name]).toEqual([
    "long",
    [],
    "SharedRuntime",
  ]);
  const scripts = String(built(resource(users[0].$.resid).$.DefaultValue))
    .replaceAll('"', "")
    .match(/<script.*?>/g);
  expect(scripts.slice(0, 2)).toEqual([
    "<script src=https://appsforoffice.microsoft.com/lib/1/hosted/office.js>",
    "<script src=functions.js>",
  ]);
});

test("every URL exists in the build, and every icon is a PNG of its stated size", () => {
  const urls = all.flatMap(({ $ }) => ($?.DefaultValue?.includes("://") ? $.DefaultValue : []));
  expect(urls.filter((url) => !url.startsWith("https://localhost:3000/") || built(url).length === 0)).toEqual(
    [],
  );
  const icons = [
    [named("IconUrl")[0], 32],
    [named("HighResolutionIconUrl")[0], 64],
    ...named("bt:Image")
      .filter(({ $ }) => $.size)
      .map(({ $ }) => [resource($.resid), Number($.size)]),
  ];
  for (const [{ $ }, size] of icons) {
    const png = built($.DefaultValue);
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      size,
      size,
    ]);
  }
});
