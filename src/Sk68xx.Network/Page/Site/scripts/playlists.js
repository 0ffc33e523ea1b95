// Playing, stopping and listing playlists.
import { byId, fromTemplate, setText, syncRows } from "./dom.js";
import { change, onRender } from "./light.js";
import { openPlaylistForm } from "./playlist-form.js";
import { deletePreset, presets } from "./presets.js";

byId("add-playlist").addEventListener("click", () => openPlaylistForm());
byId("playlist-next").addEventListener("click", () => change("np", { np: true }));
byId("playlist-stop").addEventListener("click", () => {
  // The button that has the focus is about to go.
  byId("playlists-title").focus();
  change("playlist", { playlist: {} });
});

onRender(({ state }) => {
  const playlists = presets?.filter((preset) => preset.playlist) ?? [];
  const hasScenes = Boolean(presets?.some((preset) => !preset.playlist));
  const showing = presets?.find((preset) => preset.id === state.ps);
  byId("add-playlist").hidden = !hasScenes;
  byId("no-playlists").hidden = playlists.length > 0;
  setText(byId("no-playlists"), `${hasScenes ? "Play your presets" : "Save some presets, and play them"} one after another.`);
  byId("playing").hidden = state.pl < 0;
  setText(byId("playing-now"), state.on ? `Playing ${showing?.name ?? ""}` : "Paused while off");

  syncRows(byId("playlists"), playlists, createPlaylistRow, (row, { id, name, playlist }) => {
    setText(row.querySelector(".name"), name);
    setText(row.querySelector(".hint"), describePlaylist(playlist));
    row.querySelector(".apply").setAttribute("aria-pressed", id === state.pl);
    row.querySelector(".edit").setAttribute("aria-label", `Edit ${name}`);
    row.querySelector(".delete").setAttribute("aria-label", `Delete ${name}`);
  });
});

function createPlaylistRow({ id }) {
  const row = fromTemplate("playlist");
  row.querySelector(".apply").addEventListener("click", () => change("ps", { ps: id }));
  row.querySelector(".edit").addEventListener("click", () => openPlaylistForm(presets.find((preset) => preset.id === id)));
  row.querySelector(".delete").addEventListener("click", () => deletePreset(id, "playlist"));
  return row;
}

function describePlaylist({ ps, repeat, r }) {
  const rounds = ["endless", "once", "twice"][repeat] ?? `${repeat} times`;
  return `${ps.length} ${ps.length === 1 ? "step" : "steps"}, ${rounds}${r ? ", shuffled" : ""}`;
}
