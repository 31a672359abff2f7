import { spawn } from "node:child_process";
import { EventEmitter } from "node:events";
import * as debugging from "office-addin-debugging";
import { ensureCertificatesAreInstalled } from "office-addin-dev-certs";
import { start } from "../../tools/start";

jest.mock("node:child_process");
jest.mock("office-addin-dev-certs", () => ({ ensureCertificatesAreInstalled: jest.fn() }));
jest.mock("office-addin-dev-certs/lib/defaults", () => ({
  localhostCertificatePath: "cert.crt",
  localhostKeyPath: "cert.key",
}));
jest.mock("office-addin-debugging", () => ({
  AppType: { Desktop: "desktop" },
  startDebugging: jest.fn(),
  stopDebugging: jest.fn(),
  waitUntilDevServerIsRunning: async () => true,
}));

beforeEach(() => {
  jest.clearAllMocks();
  jest.spyOn(console, "log").mockImplementation(() => undefined);
  jest.mocked(spawn).mockImplementation((): any => {
    const server = Object.assign(new EventEmitter(), { kill() {} });
    setTimeout(() => server.emit("exit", 0), 20);
    return server;
  });
});
const servedWith = () => jest.mocked(spawn).mock.calls[0][1].slice(1);

test("without Excel it serves the page, and leaves the trust store alone", async () => {
  await start([], false);
  expect(servedWith()).toEqual(["serve"]);
  expect(ensureCertificatesAreInstalled).not.toHaveBeenCalled();
});

test("with Excel it serves HTTPS on the manifest's port, sideloads, and unregisters at the end", async () => {
  await start([], true);
  expect(servedWith()).toEqual(["serve", "--port", "3000", "--cert", "cert.crt", "--key", "cert.key"]);
  expect(debugging.startDebugging).toHaveBeenCalledWith(
    expect.stringMatching(/manifest\.xml$/),
    expect.objectContaining({ app: "excel", enableSideload: true }),
  );
  expect(debugging.stopDebugging).toHaveBeenCalled();
});
