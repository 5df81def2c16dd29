// Every kind of device that the vendor makes, by identifier. Pages get names from the API and never load this.
const BRICKS = `
  11 DC, 13 Master, 14 Servo, 15 Stepper, 16 IMU, 17 RED, 18 IMU 2.0, 19 Silent Stepper, 111 HAT,
  112 HAT Zero, 113 ESP32, 115 ESP32 Ethernet`;

const BRICKLETS = `
  21 Ambient Light, 23 Current12, 24 Current25, 25 Distance IR, 26 Dual Relay, 27 Humidity, 28 IO-16,
  29 IO-4, 210 Joystick, 211 LCD 16x2, 212 LCD 20x4, 213 Linear Poti, 214 Piezo Buzzer, 215 Rotary Poti,
  216 Temperature, 217 Temperature IR, 218 Voltage, 219 Analog In, 220 Analog Out, 221 Barometer, 222 GPS,
  223 Industrial Digital In 4, 224 Industrial Digital Out 4, 225 Industrial Quad Relay, 226 PTC,
  227 Voltage/Current, 228 Industrial Dual 0-20mA, 229 Distance US, 230 Dual Button, 231 LED Strip,
  232 Moisture, 233 Motion Detector, 234 Multi Touch, 235 Remote Switch, 236 Rotary Encoder,
  237 Segment Display 4x7, 238 Sound Intensity, 239 Tilt, 240 Hall Effect, 241 Line, 242 Piezo Speaker,
  243 Color, 244 Solid State Relay, 246 NFC/RFID, 249 Industrial Dual Analog In, 250 Accelerometer,
  251 Analog In 2.0, 253 Load Cell, 254 RS232, 255 Laser Range Finder, 256 Analog Out 2.0,
  258 Industrial Analog Out, 259 Ambient Light 2.0, 260 Dust Detector, 262 CO2, 263 OLED 128x64,
  264 OLED 64x48, 265 UV Light, 266 Thermocouple, 267 Motorized Linear Poti, 268 Real-Time Clock, 270 CAN,
  271 RGB LED, 272 RGB LED Matrix, 276 GPS 2.0, 277 RS485, 278 Thermal Imaging, 279 XMC1400 Breakout,
  282 RGB LED Button, 283 Humidity 2.0, 284 Industrial Dual Relay, 285 DMX, 286 NFC, 288 Outdoor Weather,
  289 Remote Switch 2.0, 290 Sound Pressure Level, 291 Temperature IR 2.0, 292 Motion Detector 2.0,
  293 Industrial Counter, 294 Rotary Encoder 2.0, 295 Analog In 3.0, 296 Solid State Relay 2.0,
  297 Air Quality, 298 LCD 128x64, 299 Distance US 2.0, 2100 Industrial Digital In 4 2.0, 2101 PTC 2.0,
  2102 Industrial Quad Relay 2.0, 2103 LED Strip 2.0, 2104 Load Cell 2.0, 2105 Voltage/Current 2.0,
  2106 Real-Time Clock 2.0, 2107 CAN 2.0, 2108 RS232 2.0, 2109 Thermocouple 2.0, 2110 Particulate Matter,
  2111 IO-4 2.0, 2112 OLED 128x64 2.0, 2113 Temperature 2.0, 2114 IO-16 2.0, 2115 Analog Out 3.0,
  2116 Industrial Analog Out 2.0, 2117 Barometer 2.0, 2118 UV Light 2.0, 2119 Dual Button 2.0,
  2120 Industrial Dual 0-20mA 2.0, 2121 Industrial Dual Analog In 2.0, 2122 Isolator, 2123 One Wire,
  2124 Industrial Digital Out 4 2.0, 2125 Distance IR 2.0, 2127 RGB LED 2.0, 2128 Color 2.0,
  2129 Multi Touch 2.0, 2130 Accelerometer 2.0, 2131 Ambient Light 3.0, 2132 Hall Effect 2.0,
  2137 Segment Display 4x7 2.0, 2138 Joystick 2.0, 2139 Linear Poti 2.0, 2140 Rotary Poti 2.0,
  2144 Laser Range Finder 2.0, 2145 Piezo Speaker 2.0, 2146 E-Paper 296x128, 2147 CO2 2.0,
  2152 Energy Monitor, 2153 Compass, 2156 Performance DC, 2157 Servo 2.0, 2159 EVSE, 2161 IMU 3.0,
  2162 Industrial Dual AC Relay, 2164 Industrial PTC, 2165 DC 2.0, 2166 Silent Stepper 2.0, 2167 EVSE 2.0,
  2169 WARP Energy Manager, 2171 GPS 3.0, 2174 Industrial Dual AC In, 2178 WARP Energy Manager 2.0,
  2179 WARP Front Panel, 2184 WARP ESP32 Ethernet 2.0 Co`;

let displayNames: Map<number, string> | undefined;

/** The word Brick or Bricklet goes before a version: `IMU Brick 2.0`. */
function parse(table: string, kind: string): [number, string][] {
  return [...table.matchAll(/(\d+) ([^,]+?)( \d\.0)?(?:,|$)/g)].map(([, identifier, model, version = ""]) => [
    Number(identifier),
    `${model} ${kind}${version}`,
  ]);
}

function knownNameOf(identifier: number): string | undefined {
  displayNames ??= new Map([...parse(BRICKS, "Brick"), ...parse(BRICKLETS, "Bricklet")]);
  return displayNames.get(identifier);
}

export function displayNameOf(identifier: number): string {
  return knownNameOf(identifier) ?? `Device ${identifier}`;
}

/** The vendor's name for a kind of device, as in its topics: `IO-4 Bricklet 2.0` is `io4_v2_bricklet`. */
export function typeNameOf(identifier: number): string | undefined {
  return knownNameOf(identifier)
    ?.toLowerCase()
    .replace(/(brick|bricklet) (\d\.0)$/, "$2 $1")
    .replace(/(\d)\.0/, "v$1")
    .replace(/^io-/, "io")
    .replace(/\W/g, "_");
}
