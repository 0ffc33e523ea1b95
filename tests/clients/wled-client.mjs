// Drives a controller on loopback with the real wled-client, and prints what the client then believes.
// Usage: node wled-client.mjs PORT
import { WLEDClient } from "wled-client";

const wled = new WLEDClient({ host: "127.0.0.1", port: Number(process.argv[2]), websocket: false, immediate: false });

// init() would swallow a failure.
await wled.refreshContext();
const atFirst = wled.state;

await wled.turnOff();
await wled.toggle();
await wled.setSegments([{ start: 0, stop: 2, name: "Shelf" }]);
await wled.createSegment({ start: 2, stop: 3 });
await wled.createSegment({ start: 3, stop: 4 });
await wled.deleteSegment(1);
await wled.setColor([0, 0, 255]);
await wled.setSecondaryColor([1, 2, 3]);
await wled.setColor([0, 255, 0], { segmentId: 1, transition: 2 });
await wled.setEffectSpeed(40);
await wled.saveStateAsPreset(7, { name: "Evening" });
await wled.savePreset(8, { name: "Dim", brightness: 5 });
await wled.deletePreset(8);
await wled.setEffect(wled.effects.indexOf("Rainbow"));
await wled.setPreset(7);
await wled.nightlight.enable({ duration: 30, mode: 0 });
await wled.ignoreLiveData(true);
await wled.disableUDPSync();
await wled.updateState(wled.state);
await wled.refreshPresets();

const { state, info, presets, config, lightCapabilities } = wled;
console.log(JSON.stringify({ atFirst, state, info, presets, config, lightCapabilities }));
