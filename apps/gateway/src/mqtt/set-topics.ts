import { BrickdeckError, type MqttConfig, quote, setSignalBody, validate } from "@brickdeck/protocol";
import { parseJson } from "../base/text.ts";
import type { Sender } from "../control/sender.ts";
import type { Broker, Message } from "./broker.ts";
import { isOwnerQuestion } from "./name-election.ts";
import { admit, arrivalOf, explain, type Parts } from "./parts.ts";
import type { PlainTopics } from "./plain-topics.ts";

/** The plain topics that drive outputs. */
export class SetTopics {
  private readonly start: string;

  constructor(
    private readonly parts: Parts,
    private readonly config: MqttConfig,
    private readonly plainTopics: PlainTopics,
  ) {
    this.start = `${plainTopics.place.base}/set/`;
  }

  listenOn(broker: Broker): void {
    const { plainTopics } = this;
    const subscribe = (): void => {
      if (plainTopics.owns)
        broker.subscribe([`${this.start}+`], () => plainTopics.takeCommands(plainTopics.owns));
    };
    broker.on("up", subscribe);
    plainTopics.on("owned", subscribe);
    broker.on("down", () => plainTopics.takeCommands(false));
  }

  /** False if the message is on another topic. */
  take(message: Message, sender: Sender): boolean {
    if (!message.topic.startsWith(this.start)) return false;
    const id = message.topic.slice(this.start.length);
    if (!this.plainTopics.owns || isOwnerQuestion(id)) return true;
    this.drive(id, message, sender).catch((error) =>
      this.plainTopics.publish(`error/${id}`, explain(error, this.parts.log)),
    );
    return true;
  }

  private async drive(id: string, message: Message, sender: Sender): Promise<void> {
    admit(message, true, this.config);
    const text = message.text.trim();
    if (!/^([01]$|\{)/.test(text))
      throw new BrickdeckError(
        "bad_request",
        `The payload cannot be ${quote(text)}. Send 0, 1 or {"value": 1, "pulse_ms": 500}.`,
      );
    const json = parseJson(text, "The payload");
    const { value, pulse_ms } = validate(
      setSignalBody,
      typeof json === "number" ? { value: json } : json,
      "the payload",
    );
    await this.parts.control.outputs.drive(arrivalOf(message, sender), { [id]: value }, pulse_ms);
  }
}
