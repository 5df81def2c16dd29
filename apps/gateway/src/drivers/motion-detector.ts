import { type motionDetector, type motionDetectorV2, settingSchemas, validate } from "@brickdeck/protocol";
import { addCoprocessor } from "./coprocessor.ts";
import type { Driver, Kit, Like } from "./driver.ts";

/** Its callbacks are always on, so there is nothing to share with another program. */
function addMotion(
  kit: Kit<Like<typeof motionDetector, "get_motion_detected", "motion_detected" | "detection_cycle_ended">>,
): void {
  kit.probe({
    keys: ["motion"],
    pace: "level",
    read: async () => ({ signals: await kit.ask("get_motion_detected", {}) }),
  });
  kit.on("motion_detected", () => ({ signals: { motion: 1 } }));
  kit.on("detection_cycle_ended", () => ({ signals: { motion: 0 } }));
}

const LED = "status.led_config";
/** In the order of the values on the wire: 2 is not the heartbeat here. */
const LED_CONFIGS = ["off", "on", "follow"] as const;
const ledSchema = settingSchemas.led_config.extract(LED_CONFIGS);

export const motionDetectorDriver: Driver<typeof motionDetector> = (kit) => {
  addMotion(kit);
  if (kit.has("get_status_led_config")) {
    kit.probe({
      keys: [LED],
      read: async () => ({
        settings: { [LED]: LED_CONFIGS[(await kit.ask("get_status_led_config", {})).config] },
      }),
    });
    kit.effect("set_status_led_config", ({ config }) => ({ sets: { [LED]: LED_CONFIGS[config] } }));
    kit.setting(
      "status",
      "led_config",
      // An imported setup has only been checked against what any LED can do.
      (config, { send }) =>
        send("set_status_led_config", { config: LED_CONFIGS.indexOf(validate(ledSchema, config, LED)) }),
      ledSchema,
    );
  }
  return { watch: () => ({ mode: "every_change" }), unacknowledged: ["set_status_led_config"] };
};

export const motionDetectorV2Driver: Driver<typeof motionDetectorV2> = (kit) => {
  addCoprocessor(kit);
  addMotion(kit);
  kit.probe({
    keys: ["motion_sensitivity"],
    read: async () => ({
      settings: { motion_sensitivity: (await kit.ask("get_sensitivity", {})).sensitivity },
    }),
  });
  kit.effect("set_sensitivity", ({ sensitivity }) => ({ sets: { motion_sensitivity: sensitivity } }));
  kit.setting(null, "motion_sensitivity", (sensitivity, { send }) =>
    send("set_sensitivity", { sensitivity }),
  );
  kit.probe({
    keys: ["indicator"],
    read: async () => ({ settings: { indicator: await kit.ask("get_indicator", {}) } }),
  });
  kit.effect("set_indicator", (indicator) => ({ sets: { indicator } }));
  kit.setting(null, "indicator", (indicator, { send }) => send("set_indicator", indicator));
  return { watch: () => ({ mode: "every_change" }) };
};
