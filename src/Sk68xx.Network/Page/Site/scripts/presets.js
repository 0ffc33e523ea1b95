// Saving, applying and deleting presets.
import { segmentBackground } from "./catalog.js";
import { poll } from "./connection.js";
import { byId, fromTemplate, labelRow, syncRows } from "./dom.js";
import { change, onRender, render } from "./light.js";
import { ask, toast } from "./notices.js";

const LAST_PRESET_ID = 250;

// Null until they have been read.
let presets = null;
let presetRevision;

const refreshPresets = poll("/presets.json", (saved) => {
  presets = Object.entries(saved)
    .filter(([id]) => id !== "0")
    .map(([id, preset]) => ({ id: Number(id), name: preset.n || `Preset ${id}`, segment: preset.seg[0] }));
  render();
  return Infinity;
});

byId("save-preset").addEventListener("submit", (event) => {
  event.preventDefault();
  savePreset(byId("preset-name").value.trim());
});

onRender(({ state, info }) => {
  if (info.fs.pmt !== presetRevision) {
    presetRevision = info.fs.pmt;
    refreshPresets();
  }

  byId("no-presets").hidden = presets?.length !== 0;
  syncRows(byId("presets"), presets ?? [], createPresetRow, (row, preset) => {
    labelRow(row, preset.name, segmentBackground(preset.segment));
    row.querySelector(".apply").setAttribute("aria-pressed", preset.id === state.ps);
    row.querySelector(".delete").setAttribute("aria-label", `Delete ${preset.name}`);
  });
});

function createPresetRow({ id }) {
  const row = fromTemplate("preset");
  row.querySelector(".apply").addEventListener("click", () => change("ps", { ps: id }));
  row.querySelector(".delete").addEventListener("click", () => deletePreset(id, row.querySelector(".name").textContent));
  return row;
}

async function savePreset(typedName) {
  // Another client may just have taken the id that looks free.
  if (!(await refreshPresets())) {
    toast("The preset was not saved.");
    return;
  }

  const namesake = presets.find((preset) => preset.name === typedName);
  const id = namesake?.id ?? firstFreeId();
  const name = typedName || `Preset ${id}`;
  if (id > LAST_PRESET_ID) {
    toast(`All ${LAST_PRESET_ID} presets are in use. Delete one first.`);
  } else if (!namesake || (await ask(`Replace the preset “${name}”?`, "Replace"))) {
    change(`psave ${id}`, { psave: id, n: name }, () => {
      byId("preset-name").value = "";
      toast(`Saved “${name}”.`);
      refreshPresets();
    });
  }
}

async function deletePreset(id, name) {
  if (await ask(`Delete the preset “${name}”?`, "Delete")) {
    // The button that has the focus is about to go.
    byId("presets-title").focus();
    change(`pdel ${id}`, { pdel: id }, () => {
      toast(`Deleted “${name}”.`);
      refreshPresets();
    });
  }
}

function firstFreeId() {
  const gap = presets.findIndex((preset, position) => preset.id !== position + 1);
  return (gap < 0 ? presets.length : gap) + 1;
}
