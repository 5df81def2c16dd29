import { randomBytes } from "node:crypto";
import { BrickdeckError, Emitter, type MqttAccess, type MqttStatus } from "@brickdeck/protocol";
import { connect, type IClientOptions, type MqttClient } from "mqtt";
import { Allowance } from "../base/allowance.ts";
import { Lag } from "./lag.ts";

const KEEPALIVE_S = 5;
const MAX_BUFFERED_BYTES = 4 * 1024 * 1024;
const MAX_PAYLOAD_BYTES = 64 * 1024;
const MAX_TOPIC_LENGTH = 1000;
const GOODBYE_MS = 1000;
/** How brokers of version 3.1.1 and 5 refuse a version, and a sign-in. */
const WRONG_VERSION = [1, 132];
const NOT_AUTHORISED = [4, 5, 134, 135];

export interface Message {
  topic: string;
  text: string;
  retained: boolean;
  heldUpMs?: number;
  /** Set if it is beyond a limit. */
  refusal?: BrickdeckError | undefined;
}

export type Will = { topic: string; payload: string; retain: boolean };

/** One connection to a broker, kept up for ever. Nothing waits for it: what cannot be sent now is dropped. */
export class Broker extends Emitter<{ up: []; message: [message: Message]; changed: [] }> {
  state: MqttStatus["state"] = "connecting";
  problem: string | null = null;
  private readonly client: MqttClient;
  private closing = false;
  private lag: Lag | undefined;
  private readonly rate = new Allowance(5000, 1000);

  constructor(
    private readonly access: MqttAccess,
    will: Will,
    retryMs: number,
  ) {
    super();
    const { url, username, password, ca } = access;
    const options: IClientOptions = {
      ...{ username, password, ca, will },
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
    this.client.on("connect", () => {
      this.enter("connected", null);
      this.emit("up");
    });
    this.client.on("error", (error) => {
      const code = "code" in error ? Number(error.code) : 0;
      if (WRONG_VERSION.includes(code)) this.client.options.protocolVersion = 4;
      const advice = NOT_AUTHORISED.includes(code)
        ? "the user name and password"
        : "its address, its certificate and that it runs";
      this.enter(
        "down",
        `cannot be used (${error.message || ("code" in error && error.code)}). Check ${advice}.`,
      );
    });
    this.client.on(
      "close",
      () => this.state !== "down" && this.enter("down", "has closed the connection. Check that it runs."),
    );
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
    this.client.on("close", () => this.lag?.stop());
  }

  publish(topic: string, payload: string, retain = false): void {
    if (this.state !== "connected") return;
    if (this.client.stream.writableLength <= MAX_BUFFERED_BYTES)
      this.client.publish(topic, payload, { retain });
    else {
      this.enter("down", "does not keep up. Check its load and the network.");
      this.client.stream.destroy();
    }
  }

  /** As `subscribe`, for messages that must not be acted on late. It holds until the connection ends. */
  subscribeToCommands(filters: string[], answered: () => void): void {
    this.lag?.stop();
    this.lag = new Lag(() => this.client.sendPing());
    this.subscribe(filters, answered);
  }

  subscribe(filters: string[], answered?: () => void): void {
    this.client.subscribe(filters, { qos: 0, rap: true }, (error, granted) => {
      const denied = (error && "packet" in error && error.packet) || granted?.some(({ qos }) => qos > 2);
      if (denied && this.state === "connected")
        this.enter("connected", `refuses a subscription to ${filters.join(" or ")}. Check its access rules.`);
      if (this.state === "connected") answered?.();
    });
  }

  /** Has the broker send what it retains under `filters`. `done` is not called if the connection ends first. */
  survey(filters: string[], done: () => void): void {
    this.subscribe(filters);
    this.client.unsubscribe(filters, (error) => !error && done());
  }

  async close(): Promise<void> {
    this.closing = true;
    const impatience = setTimeout(() => this.client.stream.destroy(), GOODBYE_MS);
    await this.client.endAsync(this.state !== "connected");
    clearTimeout(impatience);
  }

  private refusalOf(payload: Buffer, retained: boolean): BrickdeckError | undefined {
    if (payload.length > MAX_PAYLOAD_BYTES)
      return new BrickdeckError("too_large", "The payload is larger than 64 kB. Send only the arguments.");
    if (!retained && !this.rate.take())
      return new BrickdeckError("too_many", "Over 1,000 messages a second arrive. Send fewer.");
    return undefined;
  }

  private enter(state: Broker["state"], problem: string | null): void {
    this.state = state;
    this.problem = problem && `The MQTT broker ${this.access.url} ${problem}`;
    this.emit("changed");
  }
}
