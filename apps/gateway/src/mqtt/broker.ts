import { randomBytes } from "node:crypto";
import { Socket } from "node:net";
import { BrickdeckError, Emitter, type MqttAccess, type MqttStatus } from "@brickdeck/protocol";
import { connect, type IClientOptions, type MqttClient } from "mqtt";
import { RateLimit } from "../base/rate-limit.ts";
import { Lag } from "./lag.ts";
import { Refusals } from "./refusals.ts";

const KEEPALIVE_S = 5;
const MAX_BUFFERED_BYTES = 4 * 1024 * 1024;
const MAX_PAYLOAD_BYTES = 64 * 1024;
const MAX_TOPIC_LENGTH = 1000;
const GOODBYE_MS = 1000;
/** At QoS 1, a broker would otherwise keep an event for a subscriber that is away. */
const EVENT_EXPIRY_S = 2;
const FIRST_REFUSAL_CODE = 128;
/** How brokers of version 3.1.1 and 5 refuse a version, and a sign-in. */
const WRONG_VERSION = [1, 132];
const NOT_AUTHORISED = [4, 5, 134, 135];

export interface Message {
  topic: string;
  text: string;
  retained: boolean;
  heldUpMs?: number;
  /** When it was made, if it has not come through a socket in which it could have waited. */
  stamp?: number;
  /** Set if it is beyond a limit. */
  refusal?: BrickdeckError | undefined;
}

export type Will = { topic: string; payload: string; retain: boolean };

/** One connection to a broker, kept up for ever. Nothing waits for it: what cannot be sent now is dropped. */
export class Broker extends Emitter<{ up: []; down: []; message: [message: Message]; changed: [] }> {
  state: MqttStatus["state"] = "connecting";
  readonly refusals = new Refusals(() => this.emit("changed"));
  private trouble: string | null = null;
  private tellsRefusals = false;
  private readonly client: MqttClient;
  private closing = false;
  private lag: Lag | undefined;
  private readonly rate = new RateLimit(5000, 1000);

  constructor(
    private readonly access: MqttAccess,
    will: Will | undefined,
    retryMs: number,
  ) {
    super();
    const { url, username, password, ca } = access;
    const options: IClientOptions = {
      ...{ username, password, ca },
      ...(will && { will }),
      clientId: `brickdeck_${randomBytes(6).toString("hex")}`,
      // Only version 5 tells a subscriber that a fresh message was published as retained.
      protocolVersion: 5,
      properties: { maximumPacketSize: 1024 * 1024 },
      clean: true,
      queueQoSZero: false,
      resubscribe: false,
      keepalive: KEEPALIVE_S,
      connectTimeout: 5000,
      reconnectPeriod: retryMs,
      reconnectOnConnackError: true,
    };
    this.client = connect(url, options);
    const { options: live } = this.client;
    let steppingDown = false;
    this.client.on("connect", ({ properties }) => {
      // Otherwise an answer waits up to 40 ms for the acknowledgement of the one before.
      if (this.client.stream instanceof Socket) this.client.stream.setNoDelay();
      this.tellsRefusals = live.protocolVersion === 5 && properties?.maximumQoS !== 0;
      this.enter("connected", null);
      if (!this.closing) this.emit("up");
    });
    this.client.on("reconnect", () => {
      // Each attempt begins with version 5, since the broker may have been replaced.
      live.protocolVersion = steppingDown ? 4 : 5;
      live.reconnectPeriod = retryMs;
      steppingDown = false;
    });
    this.client.on("error", (error) => {
      const code = "code" in error ? Number(error.code) : 0;
      if (WRONG_VERSION.includes(code) && live.protocolVersion === 5) {
        steppingDown = true;
        live.reconnectPeriod = 1;
      }
      if (steppingDown) return;
      const advice = NOT_AUTHORISED.includes(code)
        ? "the user name and password"
        : "its address, its certificate and that it runs";
      this.enter(
        "down",
        `cannot be used (${error.message || ("code" in error && error.code)}). Check ${advice}.`,
      );
    });
    // Before the library fails what is unanswered, so that those callbacks see the connection as down.
    this.client.prependListener("close", () => {
      this.lag?.stop();
      if (this.state !== "down" && !steppingDown)
        this.enter("down", "has closed the connection. Check that it runs, and its access rules.");
      this.dropChecks();
    });
    this.client.on("message", (topic, payload, { retain }) => {
      if (this.closing || topic.length > MAX_TOPIC_LENGTH) return;
      const refusal = this.refusalOf(payload, retain);
      this.emit("message", {
        topic,
        text: refusal ? "" : payload.toString(),
        retained: retain,
        refusal,
        heldUpMs: this.lag?.heldUpMs ?? 0,
      });
    });
    this.client.on("packetreceive", ({ cmd }) => this.lag?.heard(cmd === "pingresp"));
  }

  get problem(): string | null {
    const trouble = this.trouble ?? this.refusal;
    return trouble ? `The MQTT broker ${this.access.url} ${trouble}` : null;
  }

  private get refusal(): string | undefined {
    const [topic] = this.refusals.topics();
    return topic && `refuses a publish to ${topic}. Check its access rules.`;
  }

  publish(topic: string, payload: string, retain = false): void {
    if (this.state !== "connected" || this.closing) return;
    if (this.client.stream.writableLength > MAX_BUFFERED_BYTES) {
      this.client.stream.destroy();
      this.enter("down", "does not keep up. Check its load and the network.");
      return;
    }
    const verdict = this.tellsRefusals && this.refusals.check(topic, retain);
    if (!verdict) {
      this.client.publish(topic, payload, { retain });
      return;
    }
    const properties = retain ? {} : { messageExpiryInterval: EVENT_EXPIRY_S };
    this.client.publish(topic, payload, { retain, qos: 1, properties }, (error) => {
      if (!error) verdict(true);
      else if ("code" in error && Number(error.code) >= FIRST_REFUSAL_CODE) verdict(false);
    });
  }

  /** From now until the connection ends, messages are commands: their age is judged and their rate limited. */
  expectCommands(): void {
    this.lag?.stop();
    this.lag = new Lag(() => this.client.sendPing());
  }

  /** With `rap`, a fresh message keeps its retain flag. Without, only what the broker had stored has it. */
  subscribe(filters: string[], answered?: () => void, rap = true): void {
    if (this.state !== "connected" || this.closing) return;
    this.client.subscribe(filters, { qos: 0, rap, nl: !rap }, (error, granted) => {
      const denied = (error && "packet" in error && error.packet) || granted?.some(({ qos }) => qos > 2);
      if (denied && this.state === "connected")
        this.enter("connected", `refuses a subscription to ${filters.join(" or ")}. Check its access rules.`);
      if (this.state === "connected" && !this.closing) answered?.();
    });
  }

  /** Follows what others publish. By `begun`, Mosquitto has sent what it retains; other brokers may not have. */
  watch(filters: string[], begun: () => void): void {
    this.subscribe(filters, () => this.roundTrip(begun), false);
  }

  /** Calls back when the broker has read all that was sent before, and never if the connection ends first. */
  roundTrip(done: () => void): void {
    if (this.state !== "connected" || this.closing) return;
    this.client.unsubscribe("brickdeck/none", () => this.state === "connected" && !this.closing && done());
  }

  async close(): Promise<void> {
    if (this.closing) return;
    this.closing = true;
    this.dropChecks();
    await new Promise<void>((resolve) => {
      const impatience = setTimeout(() => {
        this.client.stream.destroy();
        resolve();
      }, GOODBYE_MS);
      this.client.end(this.state !== "connected", () => resolve(clearTimeout(impatience)));
    });
  }

  /** The library would wait for their acknowledgements, and send them again after an outage. */
  private dropChecks(): void {
    for (const [id, { cmd }] of Object.entries(this.client.outgoing))
      if (cmd === "publish") this.client.removeOutgoingMessage(Number(id));
    this.refusals.clear();
  }

  private refusalOf(payload: Buffer, retained: boolean): BrickdeckError | undefined {
    if (payload.length > MAX_PAYLOAD_BYTES)
      return new BrickdeckError("too_large", "The payload is larger than 64 kB. Send only the arguments.");
    if (this.lag && !retained && !this.rate.take())
      return new BrickdeckError("too_many", "Over 1,000 messages a second arrive. Send fewer.");
    return undefined;
  }

  private enter(state: Broker["state"], problem: string | null): void {
    const falls = state === "down" && this.state !== "down";
    this.state = state;
    // Some brokers hang up after a refusal, which is then the better explanation.
    this.trouble = (falls && this.refusal) || problem;
    if (this.closing) return;
    if (falls) this.emit("down");
    this.emit("changed");
  }
}
