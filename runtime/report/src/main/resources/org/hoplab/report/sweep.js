// The plots of a sweep: {caption, x: {title, labels, values}, lines: [{label, points}], further: [figure]}.
// A point is {unstable, caveats, figures}, and a figure [mean, half-width], either of which may be null.

const DELIVERY = { name: "deliveryRatio", title: "Delivered (%)", factor: 100, most: 100 };
const delayFigure = (key, word) => ({ name: `delayMs.${key}`, title: `${word} delay (ms)`, isDelay: true });

/** The delivery comes first, beside the delay. */
const SWEEP_FIGURES = {
  delay: [DELIVERY, delayFigure("mean", "Mean")],
  goodput: [{ name: "goodputKbps", title: "Goodput (kbit/s)" }],
  "delay-percentiles": [delayFigure("p50", "Median"), delayFigure("p95", "95th percentile of"), delayFigure("p99", "99th percentile of")],
  hops: [{ name: "hops.mean", title: "Mean path length (hops)" }],
  "longest-path": [{ name: "hops.max", title: "Longest path (hops)" }],
  "data-transmissions": [{ name: "transmissions.data", title: "Data transmissions (frames)" }],
  "control-transmissions": [{ name: "transmissions.control", title: "Control transmissions (frames)" }],
  frames: [{ name: "transmissions.frames", title: "All on the air (frames)" }],
  duplicates: [{ name: "packets.duplicates", title: "Duplicates (packets)" }],
};

const LOSS = "packets.dropped.";

function drawSweep(container, sweep) {
  const points = sweep.lines.flatMap((line) => line.points);
  const drawn = new Set();
  [...Object.entries(SWEEP_FIGURES), ...sweep.further.map((figure) => [figure.name, [figure]])].forEach(([name, figures], index) => {
    const numbers = JSON.stringify(figures.map((figure) => points.map((point) => point.figures[figure.name])));
    const isWanted = name.startsWith("observers.") ? (mean) => mean != null : (mean) => mean > 0;
    if (index === 0 || (!(name in SWEEP_FIGURES && drawn.has(numbers)) && figures.some((figure) => points.some((point) => isWanted(point.figures[figure.name]?.[0]))))) {
      drawMeans(container, name, figures, sweep);
      drawn.add(numbers);
    }
    if (name === "goodput") drawLosses(container, sweep);
  });
}

function drawMeans(container, name, figures, sweep) {
  const points = sweep.lines.flatMap((line) => line.points);
  const size = sizeFor(sweep);
  const plot = new Figure(container, name, size.width * Math.min(size.width > PANEL.width ? 2 : 3, figures.length));
  const keys = sweep.lines
    .map((line, index) => ({
      label: line.label,
      draw: (at) => {
        if (sweep.x.values.length) lineKey("", styleOf(index)).draw(at);
        addMarker(at, styleOf(index), 14, 0);
      },
    }))
    .filter((key) => key.label);
  if (figures.some((figure) => figure.isDelay) && points.some((point) => point.unstable)) {
    keys.push(UNSTABLE_KEY);
  }
  plot.legend(keys);
  plot.panels(figures.map((figure) => (panel) => drawPanel(panel, figure, sweep, size)), size);
  const hasIntervals = points.some((point) => point.figures[DELIVERY.name]?.[1] != null);
  plot.note([sweep.caption, hasIntervals ? "Bars are 95% intervals" : "One run a point: no intervals"].filter(Boolean).join(". "));
}

/** Wide enough for the names of a few categories. */
function sizeFor(sweep) {
  const labels = sweep.x.values.length || sweep.x.labels.length > 8 ? [""] : sweep.x.labels;
  const wanted = PANEL.left + PANEL.right + labels.length * (d3.max(labels, widthOf) + 8);
  return { ...PANEL, width: Math.ceil(Math.max(PANEL.width, Math.min(wanted, 580))) };
}

function abscissaOf({ title, labels, values }) {
  if (!values.length) {
    return { title, labels, scale: d3.scalePoint().domain(d3.range(labels.length)).padding(0.5) };
  }
  const [least, most] = d3.extent(values);
  const margin = 0.05 * (most - least) || 1;
  // Evenly spaced values stay on a linear axis, however wide their range.
  const isGeometric = least > 0 && most / least > 40 && d3.median(values) < most / 4;
  const scale = isGeometric ? d3.scaleLog().domain([least / 1.3, most * 1.3]) : d3.scaleLinear().domain([least - margin, most + margin]);
  const whole = values.every(Number.isInteger);
  return { title, scale, ticks: ticksOf(scale).filter((tick) => !whole || Number.isInteger(tick)) };
}

function drawPanel(panel, figure, sweep, size) {
  const factor = figure.factor ?? 1;
  const lines = sweep.lines.map((line) =>
    line.points.map((point, step) => {
      const [mean, halfWidth] = point.figures[figure.name] ?? [null, null];
      return { ...point, step, defined: mean !== null, mean: mean * factor, halfWidth: halfWidth * factor };
    }),
  );
  const defined = lines.flat().filter((point) => point.defined);
  const top = figure.most ?? d3.max(defined, (point) => point.mean + point.halfWidth);
  const x = abscissaOf(sweep.x);
  const y = { title: figure.title, scale: scaleFor(defined.map((point) => point.mean), figure.isDelay, top, defined.map((point) => point.mean - point.halfWidth)) };
  addAxes(panel, x, y, size);
  const [floor, ceiling] = y.scale.domain();
  const yOf = (value) => y.scale(Math.max(floor, Math.min(ceiling, value)));
  lines.forEach((points, index) => {
    const style = styleOf(index);
    const xOf = ({ step }) =>
      x.labels ? x.scale(step) + (index - (lines.length - 1) / 2) * Math.min(12, x.scale.step() / (lines.length + 1)) : x.scale(sweep.x.values[step]);
    if (!x.labels) {
      const path = d3.line(xOf, (point) => yOf(point.mean)).defined((point) => point.defined);
      add(panel, "path", { d: path(d3.sort(points, xOf)), ...stroke(style) });
    }
    for (const point of points.filter((each) => each.defined)) {
      const mark = add(panel, "g", { class: "point" });
      addInterval(mark, y.scale, [point.mean - point.halfWidth, point.mean + point.halfWidth], (at, aside) => [xOf(point) + aside, at], style.colour);
      addMarker(mark, style, xOf(point), yOf(point.mean), figure.isDelay && point.unstable);
      const value = meanText(point.mean, point.halfWidth);
      addHint(mark, [sweep.lines[index].label, sweep.x.labels[point.step], value, point.caveats].filter(Boolean).join(", "));
    }
  });
}

/** A panel for each line, of what became of the packets that were not delivered. */
function drawLosses(container, sweep) {
  const points = sweep.lines.flatMap((line) => line.points);
  const percent = (point, name) => (100 * point.figures[name]?.[0]) / point.figures["packets.generated"]?.[0] || 0;
  const causes = Object.keys(points[0].figures)
    .filter((name) => name.startsWith(LOSS) && points.some((point) => percent(point, name) > 0))
    .map((name, index) => ({ name, label: name.slice(LOSS.length), colour: styleOf(index + 1).colour }))
    .concat({ name: "packets.inFlight", label: "in flight at the end", colour: "#bbb" });
  const totals = points.map((point) => d3.sum(causes, (cause) => percent(point, cause.name)));
  const size = { ...sizeFor(sweep), top: sweep.lines[0].label ? 26 : PANEL.top };
  const plot = new Figure(container, "losses", size.width * Math.min(sweep.lines.length, size.width > PANEL.width ? 2 : 3));
  plot.legend(causes.map((cause) => areaKey(cause.label, cause.colour)));
  const steps = d3.sort(d3.range(sweep.x.labels.length), (step) => sweep.x.values[step] ?? step);
  const labels = sweep.x.values.length ? sweep.x.values.map(numberText) : sweep.x.labels;
  plot.panels(
    sweep.lines.map((line) => (panel) => {
      const x = { title: sweep.x.title, labels, scale: d3.scaleBand().domain(steps).padding(0.3) };
      const y = { title: "Not delivered (% of packets)", scale: scaleFor(totals, false) };
      addAxes(panel, x, y, size);
      addText(panel, fitted(line.label, size.width - size.left), { x: size.left, y: 17, "font-weight": "bold" });
      line.points.forEach((point, step) => {
        let base = 0;
        for (const cause of causes) {
          const part = percent(point, cause.name);
          const place = { x: x.scale(step), width: x.scale.bandwidth(), y: y.scale(base + part), height: y.scale(base) - y.scale(base + part) };
          addHint(add(panel, "rect", { class: "loss", ...place, fill: cause.colour }), `${cause.label}: ${d3.format(".3~r")(part)}%`);
          base += part;
        }
      });
    }),
    size,
  );
  plot.note(sweep.caption);
}
