/** A workbook that behaves as Excel is documented to, as far as the add-in goes. It does not calculate. */
import { excelError } from "./api-reference";

const same = (a, b) => a.toLowerCase() === b.toLowerCase();
const invalid = (message) => excelError("InvalidArgument", message);
const NULL_OBJECT = null;

function found(item, name) {
  if (!item) throw excelError("ItemNotFound", `${name} does not exist.`);
  return item;
}

function parseAddress(address) {
  const [[row, column], [lastRow, lastColumn] = [row, column]] = address.split(":").map((cell) => {
    const [, letters, digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(cell);
    return [
      Number(digits) - 1,
      [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0) - 1,
    ];
  });
  return { row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 };
}

const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** What Excel makes of an entry: text that looks like a formula, a number or a boolean becomes one. */
function enter(entry, format) {
  if (typeof entry !== "string" || entry === "" || format === "@") return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (/^[=+-]/.test(entry) && Number.isNaN(Number(entry))) {
    if (entry.length > 8192 || entry.match(/"(?:[^"]|"")*"/g)?.some((text) => text.length > 257))
      throw invalid("The formula is too long.");
    return { formula: entry, value: 0 };
  }
  if (/^(true|false)$/i.test(entry)) return { value: same(entry, "true") };
  return { value: Number.isNaN(Number(entry)) ? entry : Number(entry) };
}

class Range {
  $type = "Range";
  constructor(
    public Worksheet,
    public area,
  ) {
    const { row, column, rows, columns } = area;
    if (!(
      row >= 0 &&
      column >= 0 &&
      rows > 0 &&
      columns > 0 &&
      row + rows <= 1_048_576 &&
      column + columns <= 16_384
    ))
      throw invalid("The range is off the sheet.");
  }
  get RowIndex() {
    return this.area.row;
  }
  get ColumnIndex() {
    return this.area.column;
  }
  get RowCount() {
    return this.area.rows;
  }
  get ColumnCount() {
    return this.area.columns;
  }
  get CellCount() {
    return this.area.rows * this.area.columns;
  }
  get Address() {
    const { row, column, rows, columns } = this.area;
    return `${this.Worksheet.Name}!${letters(column)}${row + 1}${this.CellCount > 1 ? `:${letters(column + columns - 1)}${row + rows}` : ""}`;
  }
  map(read) {
    const { row, column, rows, columns } = this.area;
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => read(`${row + down},${column + across}`, down, across)),
    );
  }
  get Values() {
    return this.map((key) => this.Worksheet.cells.get(key)?.value ?? "");
  }
  get Formulas() {
    return this.map(
      (key) => this.Worksheet.cells.get(key)?.formula ?? this.Worksheet.cells.get(key)?.value ?? "",
    );
  }
  set Values(grid) {
    this.Formulas = grid;
  }
  set Formulas(grid) {
    if (grid.length !== this.area.rows || grid.some((row) => row.length !== this.area.columns)) {
      throw invalid(
        "The number of rows or columns in the input array doesn't match the size or dimensions of the range.",
      );
    }
    const { cells, formats } = this.Worksheet;
    this.map((key, down, across) => {
      const entry = grid[down][across];
      if (entry === "") cells.delete(key);
      else if (entry !== null) cells.set(key, enter(entry, formats.get(key)));
    });
  }
  set NumberFormat([[format]]) {
    this.map((key) => this.Worksheet.formats.set(key, format));
  }
  Merge() {
    this.map((key, _, across) => {
      if (across > 0 && this.Worksheet.cells.has(key)) throw invalid("Merging would lose a value.");
    });
  }
  GetResizedRange(rows, columns) {
    return new Range(this.Worksheet, {
      ...this.area,
      rows: this.area.rows + rows,
      columns: this.area.columns + columns,
    });
  }
  // office.js writes a long array through these three, in pieces.
  _ValidateArraySize(rows, columns) {
    if (rows !== this.area.rows || columns !== this.area.columns)
      throw invalid("The array does not match the range.");
  }
  GetRow(row) {
    return new Range(this.Worksheet, { ...this.area, row: this.area.row + row, rows: 1 });
  }
  GetBoundingRect({ area }) {
    return new Range(this.Worksheet, { ...this.area, rows: area.row + area.rows - this.area.row });
  }
  GetSurroundingRegion() {
    return this.Worksheet.GetUsedRangeOrNullObject() ?? this;
  }
  GetUsedRangeOrNullObject() {
    const { row, column, rows, columns } = this.area;
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const key of this.Worksheet.cells.keys()) {
      const [r, c] = key.split(",").map(Number);
      if (r < row || r >= row + rows || c < column || c >= column + columns) continue;
      [top, left, bottom, right] = [
        Math.min(top, r),
        Math.min(left, c),
        Math.max(bottom, r),
        Math.max(right, c),
      ];
    }
    return bottom < 0
      ? NULL_OBJECT
      : new Range(this.Worksheet, {
          row: top,
          column: left,
          rows: bottom - top + 1,
          columns: right - left + 1,
        });
  }
  CopyFrom(source, what) {
    if (what === "Values")
      source.map(
        (key) =>
          source.Worksheet.cells.has(key) &&
          this.Worksheet.cells.set(key, { value: source.Worksheet.cells.get(key).value }),
      );
    else if (what !== "Formats") throw invalid(`The fake does not copy ${what}.`);
  }
}

class Collection {
  items = [];
  constructor(
    public $type,
    private make?,
  ) {}
  GetItem(name) {
    return found(
      this.items.find((item) => same(item.Name, name)),
      name,
    );
  }
  GetItemAt(index) {
    return found(this.items[index], index);
  }
  Add(...args) {
    const item = this.make(...args);
    item.Delete ??= () => this.items.splice(this.items.indexOf(item), 1);
    this.items.push(item);
    return item;
  }
}

function newChart(chartType, source) {
  const Series = new Collection("ChartSeriesCollection", (Name) => {
    const series: any = { $type: "ChartSeries", Name, labels: [] };
    series.SetValues = (range) => (series.y = range);
    series.SetXAxisValues = (range) => (series.x = range);
    series.Points = {
      $type: "ChartPointsCollection",
      GetItemAt: (index) =>
        found(index < series.y.area.rows && (series.labels[index] ??= { $type: "ChartPoint" }), index),
    };
    return series;
  });
  Series.Add("Series1").SetValues(source);
  return { $type: "Chart", chartType, Series };
}

class Worksheet {
  $type = "Worksheet";
  cells = new Map();
  formats = new Map();
  Charts = new Collection("ChartCollection", newChart);
  Names = new Collection("NamedItemCollection", (Name, Formula) => ({ $type: "NamedItem", Name, Formula }));
  Tables;
  constructor(
    private book,
    public Name,
  ) {
    if (!/^[^:\\/?*[\]]{1,31}$/.test(Name) || /^'|'$/.test(Name) || same(Name, "History"))
      throw invalid(`"${Name}" is not a valid sheet name.`);
    if (book.Worksheets.items.some((sheet) => same(sheet.Name, Name)))
      throw excelError("ItemAlreadyExists", `The sheet ${Name} exists.`);
    if (book.Protection.Protected) throw excelError("AccessDenied", "The workbook is protected.");
    this.Tables = { $type: "TableCollection", Add: (range) => book.Tables.Add(range) };
  }
  GetRange(address) {
    return new Range(this, parseAddress(address));
  }
  GetRangeByIndexes(row, column, rows, columns) {
    return new Range(this, { row, column, rows, columns });
  }
  GetUsedRangeOrNullObject() {
    return this.GetRangeByIndexes(0, 0, 1_048_576, 16_384).GetUsedRangeOrNullObject();
  }
  Activate() {
    this.book.active = this;
  }
  Delete() {
    this.book.Worksheets.items = this.book.Worksheets.items.filter((sheet) => sheet !== this);
    this.book.Tables.items = this.book.Tables.items.filter((table) => table.Worksheet !== this);
  }
}

export class Workbook {
  $type = "Workbook";
  Name = "Book1";
  active;
  selection;
  Protection = { $type: "WorkbookProtection", Protected: false };
  Application = { $type: "Application", CalculationMode: "Automatic" };
  Worksheets = new Collection("WorksheetCollection", (name) => new Worksheet(this, name));
  Names = new Collection("NamedItemCollection", (name, target, Comment = "") => ({
    $type: "NamedItem",
    Name: this.checkName(name),
    Comment,
    target,
    Formula: typeof target === "string" ? target : `=${target.Address}`,
  }));
  Tables = new Collection("TableCollection", (range) => {
    let name = `Table${this.Tables.items.length + 1}`;
    const table = { $type: "Table", Worksheet: range.Worksheet, ShowTotals: false, GetRange: () => range };
    return Object.defineProperty(table, "Name", {
      get: () => name,
      set: (wanted) => (name = this.checkName(wanted)),
    });
  });
  settings = new Map();
  Settings = {
    $type: "SettingCollection",
    Add: (key, value) => this.settings.set(key, value) && this.Settings.GetItemOrNullObject(key),
    GetItemOrNullObject: (key) =>
      this.settings.has(key) ? { $type: "Setting", Value: this.settings.get(key) } : NULL_OBJECT,
  };

  constructor() {
    this.Worksheets.Add("Sheet1");
    this.select("Sheet1", "A1");
  }
  private checkName(name) {
    if (!/^[A-Za-z_\\][\w.]{0,254}$/.test(name) || /^([A-Z]{1,3}\d+|R\d*|C\d*|R\d+C\d+)$/i.test(name))
      throw invalid(`"${name}" is not a valid name.`);
    if ([...this.Names.items, ...this.Tables.items].some((item) => same(item.Name, name)))
      throw excelError("ItemAlreadyExists", `The name ${name} exists.`);
    return name;
  }
  GetSelectedRange() {
    return this.selection;
  }

  // What follows is for tests, which stand in for the user.
  get sheetNames() {
    return this.Worksheets.items.map((sheet) => sheet.Name);
  }
  sheet(name) {
    return this.Worksheets.GetItem(name);
  }
  select(sheet, address) {
    this.selection = this.sheet(sheet).GetRange(address);
  }
  type(sheet, rows, { row, column } = { row: 0, column: 0 }) {
    const range = this.sheet(sheet).GetRangeByIndexes(row, column, rows.length, rows[0].length);
    range.Formulas = rows;
    return range;
  }
  formulas(sheet) {
    return [...this.sheet(sheet).cells.values()].flatMap((cell) => cell.formula ?? []);
  }
  named(name) {
    return this.Names.GetItem(name).target;
  }
}
