import { indices } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { hostOf, serve, startRig } from "./rig.ts";

test("a paired screen is named behind its command, also amid a flood and after it is revoked", async () => {
  const { brickd, gateway } = await startRig();
  const link = await gateway.ok("POST", "/tokens", { role: "operator", name: "Hall tablet", one_time: true });
  const api = `${gateway.url}/api/v1`;
  const signedIn = await fetch(`${api}/session`, {
    method: "POST",
    body: JSON.stringify({ token: link.token }),
  });
  const headers = { cookie: signedIn.headers.get("set-cookie").split(";")[0], origin: gateway.url };
  const { client } = await gateway.watch();
  await Promise.all(indices(600).map((step) => client.set("dU2.pin.1", step % 2)));
  await fetch(`${api}/signals/dU2.pin.0`, { method: "PUT", headers, body: '{"value": 1}' });
  for (const { id } of await gateway.get("/tokens")) await gateway.ok("DELETE", `/tokens/${id}`);
  await gateway.close();

  const { get } = await serve({ brickd: [hostOf(brickd)], dataDir: gateway.dataDir });
  const opened = {
    kind: "command",
    origin: "page",
    by: "Hall tablet",
    subject: "dU2.pin.0",
    text: "set to 1",
  };
  for (const query of ["by=Hall+tablet", "origin=page&kind=command&uid=dU2"])
    expect(await get(`/activity?${query}`)).toMatchObject([opened]);
  expect(await get("/activity?by=Hall+tablet&kind=setting")).toEqual([]);
  expect(await get("/activity?origin=api&limit=1")).toMatchObject([{ by: null }]);
});
