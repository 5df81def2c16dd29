import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { onTestFinished } from "vitest";

/** A mock of any web service. `answer` may be changed, and takes the response and the request's number. */
export async function startService(tls?) {
  const service = {
    url: "",
    requests: [],
    answer: (response, _count) => response.end('{"status": 1}'),
    json: () => service.requests.map(({ body }) => JSON.parse(body)),
  };
  const handle = async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const { method, url, headers } = request;
    service.answer(response, service.requests.push({ method, url, headers, body }));
  };
  const server = (tls ? createSecureServer(tls, handle) : createServer(handle)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return Object.assign(service, { url: `http${tls ? "s" : ""}://127.0.0.1:${server.address().port}` });
}
