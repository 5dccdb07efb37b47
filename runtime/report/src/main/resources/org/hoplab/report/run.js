// The plots of one run: {timeline, delivered, unstable}. Timeline.java says what a timeline holds.

const COURSE = { ...PANEL, width: 460, height: 230 };
const MOST_EVENTS_NAMED = 8;

function drawRun(container, run) {
  const { timeline } = run;
  const controls = container.append("div").attr("class", "controls");
  const left = container.append("div");
  const map = new NetworkMap(left, timeline);
  const beside = container.append("div");
  const atEnds = (value) => timeline.frames.map((frame) => [frame.to, value(frame)]);
  const overFrames = (value) => timeline.frames.flatMap((frame) => [[frame.from, value(frame)], [frame.to, value(frame)]]);
  const cursors = [
    drawCourse(beside, timeline, "backlog", "Backlog (packets)", [{ points: atEnds((frame) => d3.sum(frame.backlog)) }]),
    drawCourse(beside, timeline, "throughput", "Throughput (kbit/s)", [
      { label: "delivered", points: overFrames((frame) => frame.deliveredKbps) },
      { label: "offered", points: overFrames((frame) => frame.offeredKbps) },
    ]),
  ];
  drawDelays(left, run);
  drawFirstChoices(beside, timeline);
  addSlider(controls, timeline, map, cursors);
}

/** Where nodes move, a mean over the run belongs to no one map, so there is none. */
function addSlider(controls, { frames, warmup }, map, cursors) {
  const moments = frames.map((frame) => viewOf([frame]));
  const momentScales = mapScales(moments, map.radius);
  const measured = frames.filter((frame) => frame.from >= warmup);
  const whole = viewOf(measured.length ? measured : frames.slice(-1));
  const moves = frames[0].positions.length > 0;

  const label = controls.append("label").style("display", moves ? "none" : null);
  const mean = add(label, "input", { type: "checkbox" }).property("checked", !moves);
  label.append("span").text(" Mean of the run");
  const slider = add(controls, "input", { type: "range", min: 0, max: frames.length - 1, value: frames.length - 1, "aria-label": "Time" });
  const output = controls.append("output");
  const show = () => {
    const isMean = mean.property("checked");
    const view = isMean ? whole : moments[+slider.property("value")];
    const span = `${numberText(view.from)} s to ${numberText(view.to)} s`;
    output.text(span);
    map.draw(view, isMean ? mapScales([whole], map.radius) : momentScales, isMean ? `Means from ${span}` : `Load from ${span}, backlog at the end`);
    cursors.forEach((moveTo) => moveTo(isMean ? null : view.to));
  };
  mean.on("change", show);
  slider.on("input", () => {
    mean.property("checked", false);
    show();
  });
  show();
}

/** Draws lines over time, and returns the function that moves its cursor. */
function drawCourse(container, { frames, warmup, events }, name, title, lines) {
  const plot = new Figure(container, name, COURSE.width);
  const x = { title: "Time (s)", scale: d3.scaleLinear().domain([0, frames.at(-1).to]) };
  const y = { title, scale: scaleFor(lines.flatMap((line) => line.points.map((point) => point[1])), false) };
  const styles = [styleOf(0), { colour: COLOURS[4] }];
  plot.legend(lines.flatMap((line, index) => (line.label ? [lineKey(line.label, styles[index])] : [])).concat(warmup > 0 ? [areaKey("warm-up", "#f0f0f0")] : []));
  const size = { ...COURSE, top: events.length ? 20 : COURSE.top };
  const panel = plot.extend(size.height);
  const shade = add(panel, "rect", { fill: "#f0f0f0" });
  addAxes(panel, x, y, size);
  const [bottom, top] = y.scale.range();
  shade.attr("x", x.scale(0)).attr("y", top).attr("width", x.scale(warmup) - x.scale(0)).attr("height", bottom - top);
  const path = d3.line((point) => x.scale(point[0]), (point) => y.scale(point[1]));
  lines.forEach((line, index) => add(panel, "path", { d: path(line.points), ...stroke(styles[index]), "stroke-width": 1.3, class: "course" }));
  panel.selectAll(".course").filter((_, index) => index === 0).raise();
  d3.groups(events, (event) => event.at).forEach(([at, together], index) => {
    const text = `at ${numberText(at)} s ${together.map((event) => event.text).join(", ")}`;
    addHint(add(panel, "path", { class: "event", d: `M${x.scale(at)},${top - 4}V${bottom}`, stroke: "#000", "stroke-dasharray": "4 3" }), text);
    if (index < MOST_EVENTS_NAMED) {
      addText(panel, `${index + 1}`, { x: x.scale(at), y: top - 7, "text-anchor": "middle", "font-size": 11 });
      plot.note(`${index + 1}: ${text}`);
    }
  });
  const cursor = add(panel, "path", { class: "screen-only", stroke: COLOURS[1], "stroke-width": 1.5 });
  return (time) => cursor.attr("d", time === null ? null : `M${x.scale(time)},${top}V${bottom}`);
}

/** A band for each of the first flows, coloured by the neighbour that its source ranks first. */
function drawFirstChoices(container, { frames, followed, names }) {
  const chosen = d3.sort(new Set(frames.flatMap((frame) => frame.firstChoices).filter((node) => node >= 0)));
  if (!chosen.length || chosen.length > COLOURS.length) return;
  const plot = new Figure(container, "first-choice", COURSE.width);
  plot.legend([{ label: "First choice of next hop:" }, ...chosen.map((node, index) => areaKey(names[node], COLOURS[index]))]);
  const band = 24;
  const x = d3.scaleLinear().domain([0, frames.at(-1).to]).range([COURSE.left, COURSE.width - COURSE.right]);
  followed.forEach(([from, to], flow) => {
    const row = plot.extend(band);
    const label = `${names[from]} to ${names[to]}`;
    addHint(addText(row, fitted(label, COURSE.left - 8), { x: COURSE.left - 6, y: band / 2, dy: "0.35em", "text-anchor": "end" }), label);
    for (const frame of frames.filter((each) => each.firstChoices[flow] >= 0)) {
      const fill = COLOURS[chosen.indexOf(frame.firstChoices[flow])];
      add(row, "rect", { x: x(frame.from), y: 3, width: x(frame.to) - x(frame.from), height: band - 6, fill, "shape-rendering": "crispEdges" });
    }
  });
  const axis = plot.extend(COURSE.bottom);
  add(axis, "g", { color: "#000" }).call(d3.axisBottom(x).ticks(5).tickSizeOuter(0)).attr("font-family", FONT).attr("font-size", 12);
  addText(axis, "Time (s)", { x: d3.mean(x.range()), y: 36, "text-anchor": "middle" });
}

function drawDelays(container, { timeline, delivered, unstable }) {
  const delays = timeline.delayPercentilesMs;
  if (!delays.length) {
    container.append("p").text("No packet was delivered, so there are no delays.");
    return;
  }
  const plot = new Figure(container, "delay-distribution", COURSE.width);
  const x = { title: "Delay (ms)", scale: scaleFor(delays, true) };
  const y = { title: "Delivered within it (%)", scale: d3.scaleLinear().domain([0, 100]) };
  const panel = plot.extend(COURSE.height);
  addAxes(panel, x, y, COURSE);
  const steps = [[delays[0], 0], ...delays.map((delay, index) => [delay, index + 1])];
  const path = d3.line((step) => x.scale(step[0]), (step) => y.scale(step[1])).curve(d3.curveStepAfter);
  add(panel, "path", { d: path(steps), ...stroke(styleOf(0)) });
  plot.note(`Of the delivered packets, which are ${delivered} of all${unstable ? ". The run is unstable" : ""}`);
}
