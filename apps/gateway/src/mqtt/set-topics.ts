import { BrickdeckError, type MqttConfig, quote, setSignalBody, validate } from "@brickdeck/protocol";
import { parseJson } from "../base/text.ts";
import type { Sender } from "../control/sender.ts";
import type { Broker, Message } from "./broker.ts";
import { isQuestion } from "./claim.ts";
import { admit, explain, type Parts } from "./parts.ts";
import type { States } from "./states.ts";

/** The plain topics that drive outputs. */
export class SetTopics {
  private readonly start: string;

  constructor(
    private readonly parts: Parts,
    private readonly config: MqttConfig,
    private readonly states: States,
  ) {
    this.start = `${states.place.base}/set/`;
  }

  listenOn(broker: Broker): void {
    const { states } = this;
    const subscribe = (): void => {
      if (states.owns) broker.subscribe([`${this.start}+`], () => states.takeCommands(states.owns));
    };
    broker.on("up", subscribe);
    states.on("owned", subscribe);
    broker.on("down", () => states.takeCommands(false));
  }

  /** False if the message is on another topic. */
  take(message: Message, sender: Sender): boolean {
    if (!message.topic.startsWith(this.start)) return false;
    const id = message.topic.slice(this.start.length);
    if (!this.states.owns || isQuestion(id)) return true;
    this.drive(id, message, sender).catch((error) =>
      this.states.publish(`error/${id}`, explain(error, this.parts.log)),
    );
    return true;
  }

  private async drive(id: string, message: Message, sender: Sender): Promise<void> {
    const arrival = admit(message, true, this.config);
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
    await sender.inTurn(arrival, (command) => this.parts.control.drive(command, { [id]: value }, pulse_ms));
  }
}
