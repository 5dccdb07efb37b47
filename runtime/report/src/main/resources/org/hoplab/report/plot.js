// What all plots share. Styles are attributes of the SVG itself, so that a saved plot looks the same anywhere.

/** Okabe and Ito's colours, which stay apart under colour blindness. Shapes and dashes differ too, for print. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#f0e442"];
const SHAPES = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle, d3.symbolDiamond, d3.symbolStar, d3.symbolCross, d3.symbolWye];
const DASHES = [null, "7 3", "2 2", "8 3 2 3", "12 3"];
const FONT = "Helvetica, Arial, sans-serif";
const FONT_SIZE = 13;
const LINE_HEIGHT = 19;
const PANEL = { width: 370, height: 280, left: 70, right: 22, top: 10, bottom: 46 };

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `${FONT_SIZE}px ${FONT}`;

const widthOf = (text) => ruler.measureText(text).width;
const numberText = (value) => d3.format(",~r")(+value.toPrecision(6));
const styleOf = (index) => ({
  colour: COLOURS[index % COLOURS.length],
  shape: SHAPES[index % SHAPES.length],
  dash: DASHES[index % DASHES.length],
});

/** Users' text, cut to a width, without the characters that XML forbids. */
function fitted(text, width) {
  const letters = [...text.replace(/\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu, "?")].slice(0, 200);
  let kept = letters.length;
  while (kept > 1 && widthOf(letters.slice(0, kept).join("")) > width) kept--;
  return kept === letters.length ? letters.join("") : letters.slice(0, kept - 1).join("") + "…";
}

function add(parent, tag, attributes = {}) {
  const element = parent.append(tag);
  Object.entries(attributes).forEach(([name, value]) => element.attr(name, value));
  return element;
}

const addText = (parent, text, attributes) => add(parent, "text", { fill: "#000", ...attributes }).text(fitted(text, Infinity));
const addHint = (element, text) => element.append("title").text(fitted(text, Infinity));

function addMarker(parent, style, x, y, hollow = false) {
  return add(parent, "path", {
    d: d3.symbol(style.shape, 46)(),
    transform: `translate(${x},${y})`,
    fill: hollow ? "#fff" : style.colour,
    stroke: style.colour,
    "stroke-width": 1.5,
  });
}

const stroke = (style) => ({ fill: "none", stroke: style.colour, "stroke-width": 1.7, "stroke-dasharray": style.dash });

/** A key of a legend: a label, and what to draw before it between x = 0 and 28. */
const lineKey = (label, style) => ({ label, draw: (at) => add(at, "line", { x2: 28, ...stroke(style) }) });
const areaKey = (label, fill) => ({
  label,
  draw: (at) => add(at, "rect", { x: 12, y: -7, width: 16, height: 14, fill, stroke: "#444", "stroke-width": 0.5 }),
});

const UNSTABLE_KEY = { label: "hollow: unstable", draw: (at) => addMarker(at, { colour: "#555", shape: SHAPES[0] }, 20, 0, true) };

const meanText = (mean, halfWidth) => d3.format(",.4~r")(mean) + (halfWidth > 0 ? ` ± ${d3.format(",.2~r")(halfWidth)}` : "");

/** `place` turns a position along the scale, and a distance from the interval's line, into a point. */
function addInterval(parent, scale, ends, place, colour) {
  if (ends[0] < ends[1]) {
    const [floor, ceiling] = scale.domain();
    const [from, to] = ends.map((end) => place(scale(Math.max(floor, Math.min(ceiling, end))), 0));
    // An interval that runs off the plot gets no cap there.
    const caps = ends.filter((end) => end >= floor && end <= ceiling).map((end) => `M${place(scale(end), -4)}L${place(scale(end), 4)}`);
    add(parent, "path", { class: "interval", d: `M${from}L${to}${caps.join("")}`, stroke: colour, fill: "none" });
  }
}

/** An SVG with a legend above it, notes below it, and a button that saves it. */
class Figure {
  constructor(container, name, width) {
    this.width = width;
    const figure = container.append("figure").attr("data-name", name);
    this.svg = add(figure, "svg", { "font-family": FONT, "font-size": FONT_SIZE, role: "img", "aria-label": name });
    figure.append("button").text("Save as SVG").on("click", () => this.save(name));
    this.clear();
  }

  clear() {
    this.svg.selectChildren().remove();
    add(this.svg, "rect", { width: "100%", height: "100%", fill: "#fff" });
    this.height = 6;
  }

  /** Takes room at the bottom, and returns a group whose origin is that room's corner. */
  extend(height) {
    const group = add(this.svg, "g", { transform: `translate(0,${this.height})` });
    this.height += height;
    this.svg.attr("width", this.width).attr("height", this.height).attr("viewBox", [0, 0, this.width, this.height].join(" "));
    return group;
  }

  title(text) {
    addText(this.extend(LINE_HEIGHT + 3), fitted(text, 0.92 * (this.width - 8)), { x: 4, y: 14, "font-weight": "bold" });
  }

  legend(keys, left = PANEL.left) {
    let row = null;
    let x = Infinity;
    for (const key of keys) {
      const label = fitted(key.label, this.width - left - 44);
      const indent = key.draw ? 33 : 0;
      if (x + indent + widthOf(label) > this.width - 4) {
        row = this.extend(LINE_HEIGHT);
        x = left;
      }
      const at = add(row, "g", { transform: `translate(${x},${LINE_HEIGHT / 2})` });
      key.draw?.(at);
      addText(at, label, { x: indent, dy: "0.35em" });
      x += indent + widthOf(label) + 14;
    }
  }

  note(text) {
    if (text) {
      addText(this.extend(LINE_HEIGHT), fitted(text, this.width), { x: this.width - PANEL.right, y: 11, "text-anchor": "end", "font-size": 11, fill: "#444" });
    }
  }

  /** Lays out panels in rows. Each is a function that draws into the group it is given. */
  panels(draws, size = PANEL) {
    const columns = Math.floor(this.width / size.width);
    let row = null;
    draws.forEach((draw, index) => {
      if (index % columns === 0) row = this.extend(size.height);
      draw(add(row, "g", { transform: `translate(${(index % columns) * size.width},0)` }));
    });
  }

  save(name) {
    const copy = this.svg.node().cloneNode(true);
    copy.querySelectorAll(".screen-only").forEach((element) => element.remove());
    const file = new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: `${name}.svg` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }
}

/** From zero; or logarithmic, if that is allowed and the values would else crowd at zero. */
function scaleFor(values, mayBeLogarithmic, top = d3.max(values), lowerEnds = []) {
  const [least, most] = d3.extent(values);
  if (mayBeLogarithmic && least > 0 && most / least > 40) {
    return d3.scaleLog().domain([d3.min([least, ...lowerEnds.filter((end) => end > 0)]), top]).nice();
  }
  return d3.scaleLinear().domain([Math.min(0, least ?? 0), top > 0 ? top : 1]).nice(5);
}

function ticksOf(scale) {
  if (!scale.base) return scale.ticks(5);
  const decades = scale.ticks(50).filter((value) => /^1e/.test((+value.toPrecision(6)).toExponential()));
  return decades.filter((_, index) => index % Math.ceil(decades.length / 6) === 0);
}

/** Gives the scales their ranges and draws the axes. A scale of categories comes with its `labels`. */
function addAxes(panel, x, y, size = PANEL) {
  const bottom = size.height - size.bottom;
  const right = size.width - size.right;
  x.scale.range([size.left, right]);
  y.scale.range([bottom, size.top]);
  const tickText = (scale) => (value) => (scale.domain()[1] >= 1e5 && Math.abs(value) >= 1000 ? d3.format("~s")(value) : numberText(value));
  const across = d3.axisBottom(x.scale).tickSizeOuter(0);
  if (x.labels) {
    const every = Math.ceil(x.labels.length / 8);
    across.tickValues(x.scale.domain().filter((step) => step % every === 0));
    across.tickFormat((step) => fitted(x.labels[step], x.scale.step() * every - 4));
  } else {
    across.tickValues(x.ticks ?? ticksOf(x.scale)).tickFormat(tickText(x.scale));
  }
  for (const tick of ticksOf(y.scale)) {
    add(panel, "line", { x1: size.left, x2: right, y1: y.scale(tick), y2: y.scale(tick), stroke: "#e6e6e6" });
  }
  const up = d3.axisLeft(y.scale).tickValues(ticksOf(y.scale)).tickFormat(tickText(y.scale)).tickSizeOuter(0);
  for (const [axis, place] of [[across, `0,${bottom}`], [up, `${size.left},0`]]) {
    add(panel, "g", { transform: `translate(${place})`, color: "#000" }).call(axis).attr("font-family", FONT).attr("font-size", 12);
  }
  addText(panel, fitted(x.title, right - size.left), { x: (size.left + right) / 2, y: bottom + 36, "text-anchor": "middle" });
  addText(panel, y.title, { transform: `translate(15,${(size.top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" });
}
