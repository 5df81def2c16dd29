import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, realpathSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BrickdeckError } from "@brickdeck/protocol";
import { messageOf } from "../base/system-error.ts";

/**
 * Keeps a second gateway out of the data folder, and returns the way to let go. The lock is a local
 * socket rather than a file, so that it ends with its process and none is left after a power cut.
 */
export async function lockDataDir(dataDir: string): Promise<() => void> {
  const name = `brickdeck-${createHash("sha256").update(createFolder(dataDir)).digest("hex").slice(0, 24)}`;
  const addresses: Partial<Record<NodeJS.Platform, string>> = {
    linux: `\0${name}`,
    win32: `\\\\.\\pipe\\${name}`,
  };
  const address = addresses[process.platform] ?? (await withoutLeftover(join(tmpdir(), name)));
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), "listening");
  } catch (cause) {
    throw new BrickdeckError(
      "conflict",
      `Another Brickdeck is using ${dataDir}. Stop it, or give this one its own --data-dir.`,
      { cause },
    );
  }
  return () => void server.close();
}

function createFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    return realpathSync(path);
  } catch (cause) {
    throw new BrickdeckError(
      "conflict",
      `The data folder cannot be made (${messageOf(cause)}). Choose another with --data-dir.`,
      { cause },
    );
  }
}

/** Where sockets are files, one that nobody listens on is left from a kill. */
async function withoutLeftover(path: string): Promise<string> {
  const probe = connect(path);
  await once(probe, "connect").catch(() => rmSync(path, { force: true }));
  probe.destroy();
  return path;
}
