// The sensors. Each is one declaration, from which its signals, its polls and its simulation follow.
import { bool, named, upTo } from "./common.ts";
import { getter, type Version } from "./define.ts";
import {
  type Distortion,
  defineSensor,
  measured,
  type Quantity,
  type Traits,
  type UnknownState,
} from "./sensor.ts";

/** `typical` is what the simulator shows until it is played. `deviceClass` is Home Assistant's. */
function quantity(key: string, label: string, unit: string, typical: number, deviceClass?: string): Quantity {
  return { key, label, unit, typical, ...(deviceClass && { deviceClass }) };
}

const TEMPERATURE = quantity("temperature", "Temperature", "°C", 21.5, "temperature");
const AMBIENT = { ...TEMPERATURE, key: "ambient_temperature", label: "Ambient temperature" };
const OBJECT = { ...TEMPERATURE, key: "object_temperature", label: "Object temperature", typical: 34 };
const HUMIDITY = quantity("humidity", "Humidity", "%", 45, "humidity");
const PRESSURE = quantity("air_pressure", "Air pressure", "hPa", 1013.25, "atmospheric_pressure");
const LIGHT = quantity("illuminance", "Illuminance", "lx", 320, "illuminance");
const CO2 = quantity("co2", "CO2", "ppm", 600, "carbon_dioxide");
const IAQ = quantity("iaq", "Air quality index", "", 50, "aqi");
const DISTANCE = quantity("distance", "Distance", "mm", 500, "distance");
const VOLTAGE = quantity("voltage", "Voltage", "V", 5, "voltage");
const CURRENT = quantity("current", "Current", "A", 0.5, "current");
const LOOP_CURRENT = { ...CURRENT, unit: "mA", typical: 12 };
const POWER = quantity("power", "Power", "W", 2.5, "power");
const WEIGHT = quantity("weight", "Weight", "g", 250, "weight");
const ANGLE = quantity("position", "Position", "°", 0);
const TRAVEL = quantity("position", "Position", "%", 50);
const COUNT = quantity("count", "Count", "", 0);

const coprocessor = true;
const knob = { intervalMs: 200 };

function notMeasured(getter: string, field: string, more: Partial<UnknownState> = {}): UnknownState {
  return { name: "not_measured", notice: "It has no measurement yet.", getter, field, marker: 0, ...more };
}

/** A fault of old firmware that does not show in its answers. */
function mendedIn(before: Version, fault: string): Distortion {
  return { before, notice: `${fault} Update its firmware to ${before.join(".")} or later.` };
}

/** Absolute zero, at the start and after each error on its I²C bus. */
const irStates = [AMBIENT, OBJECT].map(({ key }) =>
  notMeasured(`get_${key}`, "temperature", { marker: -2731, only: key, startMs: 100 }),
);
const irAmbient = { temperature: measured(AMBIENT, "int16", 10, [-400, 1250]) };
const irObject = { temperature: measured(OBJECT, "int16", 10, [-700, 3800]) };

const PTC_LOWEST = -24600;
const ptcTemperature = getter(1, { temperature: measured(TEMPERATURE, "int32", 100, [PTC_LOWEST, 84900]) });
const ptcStates: UnknownState[] = [
  {
    name: "disconnected",
    notice: "No probe is connected. Check its wires.",
    getter: "is_sensor_connected",
    field: "connected",
    marker: false,
    otherwise: true,
  },
];
const ptcV2 = { get_temperature: ptcTemperature, is_sensor_connected: getter(11, { connected: bool }) };

/** Old firmware averages in 16 bits. Up to 409 °C, what wraps around lands below all that a probe can read. */
function ptcV2Traits(before: Version): Traits {
  const wrapped: UnknownState = {
    name: "too_hot",
    notice: "It is hotter than this firmware can tell.",
    getter: "get_temperature",
    field: "temperature",
    marker: -25536,
    holds: (answerOf) => Number(answerOf("get_temperature").temperature) < PTC_LOWEST,
    before,
  };
  const wraps = mendedIn(before, "Above 327 °C it reads 655 °C too low.");
  return {
    coprocessor,
    unknown: [...ptcStates, wrapped],
    distortions: [{ ...wraps, apply: (value) => (value << 16) >> 16 }],
  };
}

const thermocoupleTemperature = getter(1, {
  temperature: measured(TEMPERATURE, "int32", 100, [-21000, 180000]),
});
const TYPES = { b: 0, e: 1, j: 2, k: 3, n: 4, r: 5, s: 6, t: 7, g8: 8, g32: 9 } as const;
const thermocoupleConfiguration = {
  averaging: { ...named("averaging", { 1: 1, 2: 2, 4: 4, 8: 8, 16: 16 }), default: 16 },
  thermocouple_type: { ...named("type", TYPES), default: TYPES.k },
  filter: { ...named("filter_option", { "50hz": 0, "60hz": 1 }), default: 0 },
};
const thermocoupleErrors = { over_under: bool, open_circuit: bool };
const thermocoupleStates: UnknownState[] = [
  ...[
    { name: "open_circuit", notice: "No thermocouple is connected. Check its wires." },
    { name: "over_under", notice: "The input voltage is out of range. The thermocouple may be broken." },
  ].map((flag) => ({ ...flag, getter: "get_error_state", field: flag.name, marker: true })),
  ...(["g8", "g32"] as const).map((name) => ({
    name,
    notice: `It is set to type ${name.toUpperCase()}, which gives no temperature.`,
    getter: "get_configuration",
    field: "thermocouple_type",
    marker: TYPES[name],
  })),
];

const illuminance = getter(1, { illuminance: measured(LIGHT, "uint32", 100) });
const LIGHT_RANGES = {
  unlimited: 6,
  "64000lux": 0,
  "32000lux": 1,
  "16000lux": 2,
  "8000lux": 3,
  "1300lux": 4,
  "600lux": 5,
} as const;
const INTEGRATION_TIMES = {
  "50ms": 0,
  "100ms": 1,
  "150ms": 2,
  "200ms": 3,
  "250ms": 4,
  "300ms": 5,
  "350ms": 6,
  "400ms": 7,
} as const;
const illuminance_range = { ...named("illuminance_range", LIGHT_RANGES), default: 3 };
const integrationTime = named("integration_time", INTEGRATION_TIMES);
/** One step above the top of each range. */
const OVER_RANGE = [6400001, 3200001, 1600001, 800001, 130001, 60001] as const;
const lightField = { getter: "get_illuminance", field: "illuminance" };
const lightStates: UnknownState[] = [
  { ...lightField, name: "saturated", notice: "It is saturated, or has no valid value.", marker: 0 },
  {
    ...lightField,
    name: "over_range",
    notice: "The light is brighter than the range that it is set to.",
    marker: OVER_RANGE[3],
    holds: (answerOf) =>
      answerOf("get_illuminance").illuminance ===
      OVER_RANGE[Number(answerOf("get_configuration").illuminance_range)],
  },
];

/** The vendor's bindings state no range. Its sensors reach 150 cm. */
const irDistance = { get_distance: getter(1, { distance: measured(DISTANCE, "uint16", 1, [0, 1500]) }) };

const analogInV2 = { get_voltage: getter(1, { voltage: measured(VOLTAGE, "uint16", 1000, [0, 42000]) }) };
const dualVoltage = {
  get_voltage: getter(
    1,
    { voltage: measured(VOLTAGE, "int32", 1000, [-35000, 35000]) },
    { channel: upTo(1) },
  ),
};
const LOOP_HIGHEST = 22505322;
/** Where its converter ends at the coarsest of its sample rates. */
const LOOP_CLIPPED = 22494505;
const loopCurrent = { current: measured(LOOP_CURRENT, "int32", 1_000_000, [0, LOOP_HIGHEST]) };
const loopGain: Distortion = {
  setting: { getter: "get_gain", setterId: 7 },
  apply: (value, answerOf) => Math.min(value * 2 ** Number(answerOf("get_gain").gain), LOOP_HIGHEST),
  undo: (answer, answerOf) => Math.round(answer / 2 ** Number(answerOf("get_gain").gain)),
};
/** Without gain, the top of the range tells of a short. With gain it would pass for an ordinary current. */
const loopStates = [0, 1].map(
  (channel): UnknownState => ({
    name: "over_range",
    notice: `Current ${channel} is too high for the gain that it is set to.`,
    getter: "get_current",
    field: "current",
    marker: LOOP_HIGHEST,
    only: `current.${channel}`,
    holds: (answerOf) =>
      Number(answerOf("get_gain").gain) > 0 &&
      Number(answerOf("get_current", `current.${channel}`).current) >= LOOP_CLIPPED,
  }),
);
const supplyVoltage = { voltage: measured(VOLTAGE, "int32", 1000, [0, 36000]) };
const supplyCurrent = { current: measured(CURRENT, "int32", 1000, [-20000, 20000]) };
const supplyPower = { power: measured(POWER, "int32", 1000, [0, 720000]) };
const loadCell = { get_weight: getter(1, { weight: measured(WEIGHT, "int32", 1) }) };
const rotaryPoti = { get_position: getter(1, { position: measured(ANGLE, "int16", 1, [-150, 150]) }) };
const encoderCount = getter(1, { count: measured(COUNT, "int32", 1) }, { reset: bool });
const invert = (level: number): number => 1 - level;

export const sensors = [
  defineSensor(
    "temperature_bricklet",
    216,
    "Temperature Bricklet",
    {
      get_temperature: getter(1, { temperature: measured(TEMPERATURE, "int16", 100, [-2500, 8500]) }),
    },
    {
      unknown: [
        {
          name: "bus_error",
          notice: "It could not read its chip. Check its cable.",
          getter: "get_temperature",
          field: "temperature",
          marker: -9999,
          since: [2, 0, 3],
        },
      ],
    },
  ),
  defineSensor(
    "temperature_v2_bricklet",
    2113,
    "Temperature Bricklet 2.0",
    { get_temperature: getter(1, { temperature: measured(TEMPERATURE, "int16", 100, [-4500, 13000]) }) },
    { coprocessor },
  ),
  defineSensor("temperature_ir_bricklet", 217, "Temperature IR Bricklet", {
    get_ambient_temperature: getter(1, irAmbient),
    get_object_temperature: getter(2, irObject),
  }),
  defineSensor(
    "temperature_ir_v2_bricklet",
    291,
    "Temperature IR Bricklet 2.0",
    { get_ambient_temperature: getter(1, irAmbient), get_object_temperature: getter(5, irObject) },
    { coprocessor, unknown: irStates },
  ),
  defineSensor(
    "ptc_bricklet",
    226,
    "PTC Bricklet",
    { get_temperature: ptcTemperature, is_sensor_connected: getter(19, { connected: bool }) },
    { unknown: ptcStates },
  ),
  defineSensor("ptc_v2_bricklet", 2101, "PTC Bricklet 2.0", ptcV2, ptcV2Traits([2, 0, 5])),
  defineSensor("industrial_ptc_bricklet", 2164, "Industrial PTC Bricklet", ptcV2, ptcV2Traits([2, 0, 3])),
  defineSensor(
    "thermocouple_bricklet",
    266,
    "Thermocouple Bricklet",
    {
      get_temperature: thermocoupleTemperature,
      get_configuration: getter(11, thermocoupleConfiguration),
      get_error_state: getter(12, thermocoupleErrors),
    },
    { unknown: thermocoupleStates },
  ),
  defineSensor(
    "thermocouple_v2_bricklet",
    2109,
    "Thermocouple Bricklet 2.0",
    {
      get_temperature: thermocoupleTemperature,
      get_configuration: getter(6, thermocoupleConfiguration),
      get_error_state: getter(7, thermocoupleErrors),
    },
    { coprocessor, unknown: thermocoupleStates },
  ),
  defineSensor("humidity_bricklet", 27, "Humidity Bricklet", {
    get_humidity: getter(1, { humidity: measured(HUMIDITY, "uint16", 10, [0, 1000]) }),
  }),
  defineSensor(
    "humidity_v2_bricklet",
    283,
    "Humidity Bricklet 2.0",
    {
      get_humidity: getter(1, { humidity: measured(HUMIDITY, "uint16", 100, [0, 10000]) }),
      get_temperature: getter(5, { temperature: measured(TEMPERATURE, "int16", 100, [-4000, 16500]) }),
    },
    {
      coprocessor,
      unknown: [
        notMeasured("get_temperature", "temperature", {
          marker: -4000,
          beside: { humidity: 0 },
          startMs: 1000,
        }),
      ],
    },
  ),
  defineSensor("barometer_bricklet", 221, "Barometer Bricklet", {
    get_air_pressure: getter(1, { air_pressure: measured(PRESSURE, "int32", 1000, [10000, 1200000]) }),
  }),
  defineSensor(
    "barometer_v2_bricklet",
    2117,
    "Barometer Bricklet 2.0",
    {
      get_air_pressure: getter(1, { air_pressure: measured(PRESSURE, "int32", 1000, [260000, 1260000]) }),
      get_temperature: getter(9, { temperature: measured(TEMPERATURE, "int32", 100, [-4000, 8500]) }),
    },
    {
      coprocessor,
      unknown: [
        notMeasured("get_air_pressure", "air_pressure", { beside: { temperature: 0 }, startMs: 100 }),
      ],
    },
  ),
  defineSensor("ambient_light_bricklet", 21, "Ambient Light Bricklet", {
    get_illuminance: getter(1, { illuminance: measured(LIGHT, "uint16", 10, [0, 9000]) }),
  }),
  defineSensor(
    "ambient_light_v2_bricklet",
    259,
    "Ambient Light Bricklet 2.0",
    {
      get_illuminance: illuminance,
      get_configuration: getter(9, {
        illuminance_range,
        integration_time: { ...integrationTime, default: 3 },
      }),
    },
    {
      unknown: lightStates.map((state) => ({ ...state, since: [2, 0, 2] })),
      distortions: [mendedIn([2, 0, 2], "In light that is too bright for it, its values are wrong or old.")],
    },
  ),
  defineSensor(
    "ambient_light_v3_bricklet",
    2131,
    "Ambient Light Bricklet 3.0",
    {
      get_illuminance: illuminance,
      get_configuration: getter(6, {
        illuminance_range,
        integration_time: { ...integrationTime, default: 2 },
      }),
    },
    { coprocessor, unknown: lightStates },
  ),
  defineSensor(
    "co2_bricklet",
    262,
    "CO2 Bricklet",
    { get_co2_concentration: getter(1, { co2_concentration: measured(CO2, "uint16", 1, [0, 10000]) }) },
    { unknown: [notMeasured("get_co2_concentration", "co2_concentration")] },
  ),
  defineSensor(
    "co2_v2_bricklet",
    2147,
    "CO2 Bricklet 2.0",
    {
      get_all_values: getter(1, {
        co2_concentration: measured(CO2, "uint16", 1, [0, 40000]),
        temperature: measured(TEMPERATURE, "int16", 100, [-4000, 12000]),
        humidity: measured(HUMIDITY, "uint16", 100, [0, 10000]),
      }),
    },
    { coprocessor, unknown: [notMeasured("get_all_values", "co2_concentration")] },
  ),
  defineSensor(
    "air_quality_bricklet",
    297,
    "Air Quality Bricklet",
    {
      get_all_values: getter(1, {
        iaq_index: measured(IAQ, "int32", 1, [0, 500]),
        iaq_index_accuracy: named("accuracy", { unreliable: 0, low: 1, medium: 2, high: 3 }),
        // The vendor's bindings state no ranges for these. They are those of its chip, a BME680.
        temperature: measured(TEMPERATURE, "int32", 100, [-4000, 8500]),
        humidity: measured(HUMIDITY, "int32", 100, [0, 10000]),
        air_pressure: measured(PRESSURE, "int32", 100, [30000, 110000]),
      }),
    },
    {
      coprocessor,
      unknown: [
        notMeasured("get_all_values", "air_pressure"),
        {
          name: "unreliable",
          notice: "Its air quality index is not reliable yet.",
          getter: "get_all_values",
          field: "iaq_index_accuracy",
          marker: 0,
          otherwise: 3,
          only: "iaq",
        },
      ],
    },
  ),
  defineSensor("distance_ir_bricklet", 25, "Distance IR Bricklet", irDistance),
  defineSensor("distance_ir_v2_bricklet", 2125, "Distance IR Bricklet 2.0", irDistance, { coprocessor }),
  defineSensor(
    "distance_us_v2_bricklet",
    299,
    "Distance US Bricklet 2.0",
    { get_distance: getter(1, { distance: measured(DISTANCE, "uint16", 1, [300, 5000]) }) },
    { coprocessor, unknown: [notMeasured("get_distance", "distance")] },
  ),
  defineSensor(
    "analog_in_bricklet",
    219,
    "Analog In Bricklet",
    {
      get_voltage: getter(1, { voltage: measured(VOLTAGE, "uint16", 1000, [0, 45000]) }),
    },
    { distortions: [mendedIn([2, 0, 3], "Its value can jump when it changes its range.")] },
  ),
  defineSensor("analog_in_v2_bricklet", 251, "Analog In Bricklet 2.0", analogInV2),
  defineSensor("analog_in_v3_bricklet", 295, "Analog In Bricklet 3.0", analogInV2, { coprocessor }),
  defineSensor("industrial_dual_analog_in_bricklet", 249, "Industrial Dual Analog In Bricklet", dualVoltage, {
    distortions: [mendedIn([2, 0, 1], "It works out voltages by a formula that was later changed.")],
  }),
  defineSensor(
    "industrial_dual_analog_in_v2_bricklet",
    2121,
    "Industrial Dual Analog In Bricklet 2.0",
    dualVoltage,
    { coprocessor },
  ),
  defineSensor("industrial_dual_0_20ma_bricklet", 228, "Industrial Dual 0-20mA Bricklet", {
    get_current: getter(1, loopCurrent, { sensor: upTo(1) }),
  }),
  defineSensor(
    "industrial_dual_0_20ma_v2_bricklet",
    2120,
    "Industrial Dual 0-20mA Bricklet 2.0",
    {
      get_current: getter(1, loopCurrent, { channel: upTo(1) }),
      get_gain: getter(8, { gain: { ...named("gain", { "1x": 0, "2x": 1, "4x": 2, "8x": 3 }), default: 0 } }),
    },
    { coprocessor, unknown: loopStates, distortions: [loopGain] },
  ),
  defineSensor("voltage_current_bricklet", 227, "Voltage/Current Bricklet", {
    get_voltage: getter(2, supplyVoltage),
    get_current: getter(1, supplyCurrent),
    get_power: getter(3, supplyPower),
  }),
  defineSensor(
    "voltage_current_v2_bricklet",
    2105,
    "Voltage/Current Bricklet 2.0",
    {
      get_voltage: getter(5, supplyVoltage),
      get_current: getter(1, supplyCurrent),
      get_power: getter(9, supplyPower),
    },
    { coprocessor },
  ),
  defineSensor("load_cell_bricklet", 253, "Load Cell Bricklet", loadCell, {
    distortions: [mendedIn([2, 0, 1], "Its weight can have the wrong sign.")],
  }),
  defineSensor("load_cell_v2_bricklet", 2104, "Load Cell Bricklet 2.0", loadCell, { coprocessor }),
  defineSensor("rotary_poti_bricklet", 215, "Rotary Poti Bricklet", rotaryPoti, knob),
  defineSensor("rotary_poti_v2_bricklet", 2140, "Rotary Poti Bricklet 2.0", rotaryPoti, {
    ...knob,
    coprocessor,
  }),
  defineSensor(
    "linear_poti_bricklet",
    213,
    "Linear Poti Bricklet",
    { get_position: getter(1, { position: measured(TRAVEL, "uint16", 1, [0, 100]) }) },
    knob,
  ),
  defineSensor(
    "linear_poti_v2_bricklet",
    2139,
    "Linear Poti Bricklet 2.0",
    { get_position: getter(1, { position: measured(TRAVEL, "uint8", 1, [0, 100]) }) },
    { ...knob, coprocessor },
  ),
  defineSensor(
    "rotary_encoder_bricklet",
    236,
    "Rotary Encoder Bricklet",
    { get_count: encoderCount, is_pressed: getter(10, { pressed: bool }) },
    { ...knob, distortions: [{ only: "pressed", before: [2, 0, 2], apply: invert, undo: invert }] },
  ),
  defineSensor(
    "rotary_encoder_v2_bricklet",
    294,
    "Rotary Encoder Bricklet 2.0",
    { get_count: encoderCount, is_pressed: getter(5, { pressed: bool }) },
    { ...knob, coprocessor },
  ),
] as const;

export type SensorType = (typeof sensors)[number]["type"];
