// Saving, applying and deleting presets.
import { segmentBackground } from "./catalog.js";
import { poll } from "./connection.js";
import { byId, fromTemplate, labelRow, syncRows } from "./dom.js";
import { change, onRender, render } from "./light.js";
import { ask, toast } from "./notices.js";

const LAST_PRESET_ID = 250;

// Playlists are among them. Null until they have been read.
export let presets = null;
let presetRevision;

const refreshPresets = poll("/presets.json", (saved) => {
  presets = Object.entries(saved)
    .filter(([id]) => id !== "0")
    .map(([id, preset]) => ({ id: Number(id), name: preset.n || `Preset ${id}`, segment: preset.seg?.[0], playlist: preset.playlist }));
  render();
  return Infinity;
});

byId("save-preset").addEventListener("submit", (event) => {
  event.preventDefault();
  savePreset({ name: byId("preset-name").value.trim() }, () => {
    byId("preset-name").value = "";
  });
});

onRender(({ state, info }) => {
  if (info.fs.pmt !== presetRevision) {
    presetRevision = info.fs.pmt;
    refreshPresets();
  }

  const scenes = presets?.filter((preset) => !preset.playlist);
  byId("no-presets").hidden = scenes?.length !== 0;
  syncRows(byId("presets"), scenes ?? [], createPresetRow, (row, preset) => {
    labelRow(row, preset.name, segmentBackground(preset.segment));
    row.querySelector(".apply").setAttribute("aria-pressed", preset.id === state.ps);
    row.querySelector(".delete").setAttribute("aria-label", `Delete ${preset.name}`);
  });
});

function createPresetRow({ id }) {
  const row = fromTemplate("preset");
  row.querySelector(".apply").addEventListener("click", () => change("ps", { ps: id }));
  row.querySelector(".delete").addEventListener("click", () => deletePreset(id, "preset"));
  return row;
}

/** Saves the lights, or a playlist if one is given. With no id, it replaces one of that name or takes a free id. */
export async function savePreset({ id: givenId, name: typedName, playlist }, onSaved) {
  const kind = playlist ? "playlist" : "preset";

  // Another client may just have taken the id that looks free.
  if (!(await refreshPresets())) {
    toast(`The ${kind} was not saved.`);
    return;
  }

  const namesake = givenId ? undefined : presets.find((preset) => preset.name === typedName && Boolean(preset.playlist) === Boolean(playlist));
  const id = givenId ?? namesake?.id ?? firstFreeId();
  const name = typedName || `${playlist ? "Playlist" : "Preset"} ${id}`;
  if (id > LAST_PRESET_ID) {
    toast(`All ${LAST_PRESET_ID} presets are in use. Delete one first.`);
  } else if (!namesake || (await ask(`Replace the ${kind} “${name}”?`, "Replace"))) {
    change(`psave ${id}`, { psave: id, n: name, playlist }, () => {
      onSaved();
      toast(`Saved “${name}”.`);
      refreshPresets();
    });
  }
}

export async function deletePreset(id, kind) {
  const { name } = presets.find((preset) => preset.id === id);
  if (await ask(`Delete the ${kind} “${name}”?`, "Delete")) {
    // The button that has the focus is about to go.
    byId(`${kind}s-title`).focus();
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
