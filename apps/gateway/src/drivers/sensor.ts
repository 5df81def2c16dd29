import {
  type BrickletDefinition,
  interpretAnswers,
  type Question,
  type SensorDefinition,
  type Values,
} from "@brickdeck/protocol";
import type { Abilities, Kit, Reading } from "./driver.ts";

/** Any sensor, from its declaration. It asks the declared getters, and declares nothing that could be written. */
export function sensorDriver(
  kit: Kit<BrickletDefinition>,
  sensor: SensorDefinition,
  chosenIntervalMs: () => number | undefined,
): Abilities<BrickletDefinition> {
  const intervalMs = (): number => chosenIntervalMs() ?? sensor.intervalMs;
  let notices: string[] = [];
  let missed = false;

  async function read(): Promise<Reading> {
    missed = true;
    const answers = await Promise.all(
      sensor.questions.map(
        async (question): Promise<[Question, Values]> => [
          question,
          await kit.ask(question.getter, question.args),
        ],
      ),
    );
    missed = false;
    const reading = interpretAnswers(sensor, kit.firmware, new Map(answers));
    const news = reading.notices.join() !== notices.join();
    notices = reading.notices;
    if (news) kit.watchChanged();
    return { signals: reading.signals };
  }

  kit.probe({ keys: sensor.signals.map(({ key }) => key), pace: "level", read });
  // Between readings that are far apart, silence must still show, and a lost reading is made up for.
  kit.probe({
    keys: [],
    when: () => intervalMs() > kit.timing.settingsSweep,
    read: () => (missed ? read() : kit.ask("get_identity", {}).then(() => ({}))),
  });
  return { watch: () => ({ mode: "polled", ms: intervalMs() }), notices: () => notices };
}
