import { once } from "node:events";
import { connect } from "node:net";
import { brickletByType, encodePacket, encodePayload, parseUid } from "@brickdeck/protocol";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";

const TYPES = {
  dU1: "industrial_digital_out_4_bricklet",
  dU2: "industrial_digital_out_4_v2_bricklet",
  iA2: "io4_v2_bricklet",
  dV1: "industrial_digital_out_4_bricklet",
};

/** The call with which a script for the vendor's bindings sets one pin of these four Bricklets. */
function callFor(id: string, level: number) {
  const [uid, , pin] = id.split(".");
  const [name, args] =
    TYPES[uid] === TYPES.dU1
      ? ["set_selected_values", { selection_mask: 1 << Number(pin), value_mask: level << Number(pin) }]
      : ["set_selected_value", { channel: Number(pin), value: level === 1 }];
  return { uid, type: TYPES[uid], name, args };
}

/** For each way in, a function that opens one sender and returns its way to set a pin without waiting. */
export const WAYS_IN = {
  "plain MQTT topics":
    async ({ script }) =>
    (id, level) =>
      script.send(`brickdeck/pi/set/${id}`, String(level)),
  "the vendor's MQTT topics":
    async ({ script }) =>
    (id, level) => {
      const { uid, type, name, args } = callFor(id, level);
      return script.send(`tinkerforge/request/${type}/${uid}/${name}`, args);
    },
  async "the live socket"({ gateway }) {
    const { client } = await gateway.watch();
    return (id, level) => client.set(id, level);
  },
  async "one HTTP connection"({ gateway }) {
    const socket = connect({
      port: Number(new URL(gateway.url).port),
      host: "127.0.0.1",
      noDelay: true,
    }).resume();
    onTestFinished(() => void socket.destroy());
    await once(socket, "connect");
    return (id, level) =>
      socket.write(
        `PUT /api/v1/signals/${id} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 11\r\n\r\n{"value":${level}}`,
      );
  },
  async "the raw relay"({ gateway }) {
    const socket = new WebSocket(gateway.url, "tfp");
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    return (id, level) => {
      const { uid, type, name, args } = callFor(id, level);
      const { id: functionId, request } = brickletByType(type).functions[name];
      const payload = encodePayload(request, args);
      socket.send(encodePacket({ uid: parseUid(uid), functionId, sequence: 1, error: 0, payload }));
    };
  },
};
