import { DEFAULT_FORMS } from "../../src/taskpane/forms/defaults";
import { parsePlan, parseQueue, parseRule, parseTable } from "../../src/taskpane/forms/parse";
import { parseStored } from "../../src/taskpane/forms/stored";
import version1 from "./stored-version-1.json";

test("settings stored at version 1 open whole, and every form in them still reads", () => {
  const forms = parseStored(JSON.stringify(version1));
  expect(forms).toEqual(version1);
  expect(
    [parsePlan(forms.plan), parseTable(forms.table), parseQueue(forms.queue), parseRule(forms.rule)].map(
      ({ problems }) => problems,
    ),
  ).toEqual([{}, {}, {}, {}]);
});

test("the forms as they open can be stored", () =>
  expect(parseStored(JSON.stringify(DEFAULT_FORMS))).toEqual(DEFAULT_FORMS));

test.each([
  "{",
  "null",
  JSON.stringify({ ...version1, version: 2 }),
  JSON.stringify({ ...version1, plan: 3 }),
])("damaged or newer settings are not taken (%#)", (text) => {
  expect(parseStored(text)).toBeUndefined();
});
