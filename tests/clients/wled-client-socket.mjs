// Drives a controller on loopback with the real wled-client as it comes, which is by WebSocket, and prints what it was told.
// Usage: node wled-client-socket.mjs PORT
import { WLEDClient } from "wled-client";

const wled = new WLEDClient({ host: "127.0.0.1", port: Number(process.argv[2]) });
const until = (event, wanted) => new Promise((resolve) => wled.on(event, (value) => wanted(value) && resolve(value)));
await wled.init();

const dimmed = until("update:state", (state) => state.brightness === 51);
await wled.setColor([0, 0, 255]);
await wled.setBrightness(51);
await dimmed;

const picture = until("live:leds", () => true);
await wled.startLEDStream();
const leds = await picture;
await wled.stopLEDStream();

const palettes = await wled.getPalettesData();
const closed = until("close", () => true);
wled.disconnect();
console.log(JSON.stringify({ state: wled.state, pixels: leds.length, hasEveryPalette: Object.keys(palettes).length === wled.palettes.length, wasClean: (await closed).wasClean }));
