// The segment's colours: swatches, hue and saturation, white temperature, and the white channel of RGBW parts.
import { catalog, slotsUsedBy } from "./catalog.js";
import { fromHex, fromHue, gradient, hueAndSaturation, toCss, toHex } from "./colors.js";
import { Choices, percent, showInField, Slider } from "./controls.js";
import { byId } from "./dom.js";
import { onRender, QUICK_FADE, render } from "./light.js";
import { changeTarget, shownSegment } from "./target.js";

const SLOT_NAMES = ["Primary", "Secondary", "Tertiary"];
const SWATCHES = {
  Red: "#ff0000",
  Orange: "#ff7800",
  Yellow: "#ffd000",
  Green: "#00ff40",
  Cyan: "#00e0ff",
  Blue: "#0040ff",
  Violet: "#9000ff",
  Pink: "#ff30a0",
  White: "#ffffff",
  Black: "#000000",
};

let slot = 0;

const slotChoices = new Choices(byId("slots"), (id) => {
  slot = id;
  render();
});
const hue = new Slider(byId("hue"), (degrees) => `${degrees}°`, () => {
  // White has no hue, so the slider would seem to do nothing.
  saturation.show(saturation.value || 255);
  sendMixedColor();
});
const saturation = new Slider(byId("saturation"), percent, sendMixedColor);
const temperature = new Slider(byId("kelvin"), (kelvin) => `${kelvin} K`, (kelvin) => sendColor(kelvin, QUICK_FADE));
const whiteChannel = new Slider(byId("white"), percent, (white) => {
  sendColor([...shownSegment().col[slot].slice(0, 3), white], QUICK_FADE);
});

const [warmest, nextWarmest] = catalog.whites;
temperature.input.min = warmest.kelvin;
temperature.input.max = catalog.whites.at(-1).kelvin;
temperature.input.step = nextWarmest.kelvin - warmest.kelvin;
temperature.track = gradient(catalog.whites.map(({ color }) => color));
hue.track = gradient([0, 60, 120, 180, 240, 300, 360].map((degrees) => toHex(fromHue(degrees, 255))));

byId("picker").before(...Object.entries(SWATCHES).map(createSwatch));
byId("picker").addEventListener("input", (event) => sendColor([...fromHex(event.target.value), 0], QUICK_FADE));

onRender(({ info }) => {
  const segment = shownSegment();
  const used = slotsUsedBy(segment);
  if (!used.includes(slot)) {
    slot = used[0] ?? 0;
  }

  byId("color-card").hidden = used.length === 0;
  byId("slots").hidden = used.length < 2;
  slotChoices.show(used.map((id) => ({ id, name: SLOT_NAMES[id], background: toCss(segment.col[id]) })), slot);
  whiteChannel.hidden = !info.leds.rgbw;
  showColor(segment.col[slot]);
});

function showColor(color) {
  const hex = toHex(color);

  // Several places of the sliders give one pale colour. If theirs is among them, they stay.
  const isMixed = hex === toHex(fromHue(hue.value, saturation.value));
  const [degrees, amount] = isMixed ? [hue.value, saturation.value] : hueAndSaturation(color);
  hue.show(degrees);
  saturation.show(amount);
  saturation.track = gradient(["#fff", toHex(fromHue(hue.value, 255))]);

  const white = catalog.whites.find((candidate) => candidate.color === hex);
  temperature.show(white?.kelvin ?? temperature.value, white ? undefined : "Not set");
  whiteChannel.show(color[3] ?? 0);
  showInField(byId("picker"), hex);
  for (const swatch of byId("swatches").querySelectorAll("button")) {
    swatch.setAttribute("aria-pressed", swatch.value === hex);
  }
}

function createSwatch([name, hex]) {
  const swatch = Object.assign(document.createElement("button"), { className: "swatch", title: name, value: hex });
  swatch.style.backgroundColor = hex;
  swatch.addEventListener("click", () => sendColor([...fromHex(hex), 0]));
  return swatch;
}

function sendMixedColor() {
  sendColor([...fromHue(hue.value, saturation.value), whiteChannel.value], QUICK_FADE);
}

/** Takes channels or a temperature in kelvins. An empty array leaves the other slots as they are. */
function sendColor(color, options) {
  const col = SLOT_NAMES.map((_, id) => (id === slot ? color : []));
  changeTarget(`col ${slot}`, { col }, options);
}
