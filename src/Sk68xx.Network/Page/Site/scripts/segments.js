// Adding, shaping and deleting segments. People count pixels from 1; the API counts from 0, and stops before `stop`.
import { segmentBackground } from "./catalog.js";
import { percent, showInField, Slider } from "./controls.js";
import { byId, fromTemplate, labelRow, setText, syncRows } from "./dom.js";
import { change, light, onRender, QUICK_FADE } from "./light.js";
import { ask, toast } from "./notices.js";
import { aimAt, segmentName } from "./target.js";

const SWITCHES = ["on", "rev", "mi"];

const segmentDimmers = new WeakMap();

byId("add-segment").addEventListener("click", addSegment);

onRender(({ state }) => syncRows(byId("segments"), state.seg, createSegmentRow, updateSegmentRow));

function createSegmentRow({ id }) {
  const row = fromTemplate("segment");
  const fields = row.querySelector("form").elements;
  const set = (key, values, options) => change(`${key} of segment ${id}`, { seg: [{ id, ...values }], ...options });

  fields.n.addEventListener("change", () => set("n", { n: fields.n.value.trim() }));
  fields.delete.addEventListener("click", () => deleteSegment(light.state.seg[id]));
  segmentDimmers.set(row, new Slider(fields.bri, percent, (bri) => set("bri", { bri }, QUICK_FADE)));
  for (const key of SWITCHES) {
    fields[key].addEventListener("change", () => set(key, { [key]: fields[key].checked }));
  }

  row.querySelector(".bounds").addEventListener("change", () => {
    const { first, last } = fields;
    if (first.validity.valid && last.validity.valid && first.valueAsNumber <= last.valueAsNumber) {
      set("bounds", { start: first.valueAsNumber - 1, stop: last.valueAsNumber });
    } else {
      toast(`Pixels go from 1 to ${last.max}, and the last cannot come before the first.`);
    }
  });
  return row;
}

function updateSegmentRow(row, segment) {
  const { count } = light.info.leds;
  labelRow(row, segmentName(segment), segmentBackground(segment));
  setText(row.querySelector("summary .value"), `Pixels ${segment.start + 1}–${segment.stop}`);
  row.style.setProperty("--start", segment.start / count);
  row.style.setProperty("--stop", segment.stop / count);

  const fields = row.querySelector("form").elements;
  fields.n.placeholder = segmentName({ id: segment.id });
  fields.first.max = count;
  fields.last.max = count;
  fields.delete.hidden = light.state.seg.length === 1;
  showInField(fields.n, segment.n ?? "");
  showInField(fields.first, segment.start + 1);
  showInField(fields.last, segment.stop);
  segmentDimmers.get(row).show(segment.bri);
  for (const key of SWITCHES) {
    fields[key].checked = segment[key];
  }
}

/** The new segment takes the free end of the strip, or else half of the longest segment. */
function addSegment() {
  const segments = light.state.seg;
  const { count, maxseg, matrix } = light.info.leds;
  const id = segments.length;
  const end = Math.max(...segments.map((segment) => segment.stop));
  const longest = segments.reduce((a, b) => (b.stop - b.start > a.stop - a.start ? b : a));
  const { fx, sx, ix, pal, col, start, stop } = longest;
  const added = { id, fx, sx, ix, pal, col };

  // On a matrix, effects keep their second dimension only in whole rows.
  const unit = stop - start >= 2 * matrix?.w ? matrix.w : 1;
  const middle = start + unit * Math.ceil((stop - start) / unit / 2);
  if (id >= maxseg) {
    toast(`There can be at most ${maxseg} segments.`);
  } else if (end < count) {
    add([{ ...added, start: end, stop: count }]);
  } else if (middle < stop) {
    add([{ id: longest.id, stop: middle }, { ...added, start: middle, stop }]);
  } else {
    toast("No segment is long enough to split.");
  }

  function add(seg) {
    change("add segment", { seg }, () => {
      aimAt(id);
      toast(`Added segment ${id + 1}.`);
    });
  }
}

async function deleteSegment(segment) {
  const name = segmentName(segment);
  if (await ask(`Delete the segment “${name}”?`, "Delete")) {
    // Later segments move up, so the open row would show another one.
    byId("segments").children[segment.id]?.querySelector("details").removeAttribute("open");
    byId("segments-title").focus();
    change(`delete segment ${segment.id}`, { seg: [{ id: segment.id, stop: 0 }] }, () => {
      aimAt(null);
      toast(`Deleted “${name}”.`);
    });
  }
}
