// SQLite blocks while it works, and an SD card can take a second over one write. So it has a thread of its own.
import { parentPort } from "node:worker_threads";
import { messageOf } from "./base/system-error.ts";
import { Archive, type ArchiveReply, type ArchiveRequest } from "./history/store/archive.ts";
import { QueryQueue } from "./history/store/query-queue.ts";

const reply = (message: ArchiveReply): void => parentPort?.postMessage(message);
const resolve = (id: number, result: unknown): void => reply({ id, result });
const reject = (id: number, error: unknown): void => reply({ id, error: messageOf(error) });
const archive = new Archive((problem) => reply({ problem }));
const queries = new QueryQueue(resolve, reject);

parentPort?.on("message", (request: ArchiveRequest) => {
  const { id } = request;
  try {
    if ("cancel" in request) queries.cancel(id);
    else if ("query" in request) queries.add(id, archive.steps(request.query, request.args));
    else resolve(id, Reflect.apply(archive[request.method], archive, request.args));
  } catch (error) {
    reject(id, error);
  }
});
