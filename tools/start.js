/** `npm start`: sideloads into desktop Excel where there is one, and otherwise serves the page. */
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const MANIFEST = join(__dirname, "../manifest.xml");
const CLI = join(__dirname, "../dist/cli.js");
/** The manifest's URLs name this port. */
const PORT = 3000;

function hasDesktopExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

function serve(...flags) {
  const server = spawn(process.execPath, [CLI, "serve", ...flags], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.kill());
  return { stopped: once(server, "exit").then(([code]) => code ?? 0), stop: () => server.kill() };
}

/** Only this path touches the trust store: Excel loads an add-in over HTTPS alone. */
async function sideload() {
  const {
    AppType,
    startDebugging,
    stopDebugging,
    waitUntilDevServerIsRunning,
  } = require("office-addin-debugging");
  const { localhostCertificatePath, localhostKeyPath } = require("office-addin-dev-certs/lib/defaults");
  await require("office-addin-dev-certs").ensureCertificatesAreInstalled();
  const server = serve("--port", String(PORT), "--cert", localhostCertificatePath, "--key", localhostKeyPath);
  try {
    if (!(await waitUntilDevServerIsRunning(PORT)))
      throw new Error(`The add-in could not be served on port ${PORT}.`);
    await startDebugging(MANIFEST, {
      appType: AppType.Desktop,
      app: "excel",
      enableDebugging: false,
      enableSideload: true,
    });
    return await server.stopped;
  } finally {
    server.stop();
    await stopDebugging(MANIFEST);
  }
}

async function start(flags, withExcel = hasDesktopExcel()) {
  if (withExcel) return sideload();
  console.log("There is no desktop Excel here, so the pane opens as a page in your browser.");
  return serve(...flags).stopped;
}

if (require.main === module) {
  start(process.argv.slice(2)).then(
    (code) => (process.exitCode = code),
    (error) => {
      require("office-addin-cli").logErrorMessage(error);
      process.exitCode = 1;
    },
  );
}

module.exports = { start };
