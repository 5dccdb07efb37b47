// A paper's chart: {title, xLabel, yLabel, style, series: [{name, marks: [{x, y, unstable}]}]}.
// Each of x and y is {mean, ci95, missing}, of which the first two may be null.

const CHART = { ...PANEL, width: 570, height: 330 };

/** A longer line is drawn without markers, and its intervals as a band. */
const MOST_MARKERS = 30;

const isDrawn = (mark) => mark.x.mean !== null && mark.y.mean !== null;
const endsOf = (value) => [value.mean - value.ci95, value.mean + value.ci95];

function drawChart(container, chart) {
  const marks = chart.series.flatMap((series) => series.marks).filter(isDrawn);
  const plot = new Figure(container, chart.title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, ""), CHART.width);
  plot.title(chart.title);
  plot.legend(chartKeys(chart, marks));
  plot.panels([(panel) => drawSeries(panel, chart, marks)], CHART);
  const notes = [
    marks.some((mark) => mark.x.ci95 > 0 || mark.y.ci95 > 0) && "With 95% intervals",
    chart.series.some((series) => series.marks.some((mark) => mark.x.missing || mark.y.missing)) && "Some seeds have no value: see charts.csv",
  ];
  plot.note(notes.filter(Boolean).join(". "));
}

const hasMarkers = (chart, series) => chart.style === "points" || (chart.style === "lines" && series.marks.length <= MOST_MARKERS);

function chartKeys(chart, marks) {
  const keys = chart.series.map((series, index) =>
    chart.style === "bars"
      ? areaKey(series.name, styleOf(index).colour)
      : {
          label: series.name,
          draw: (at) => {
            if (chart.style === "lines") lineKey("", styleOf(index)).draw(at);
            if (hasMarkers(chart, series)) addMarker(at, styleOf(index), 14, 0);
          },
        },
  );
  return keys.filter((key) => key.label).concat(marks.some((mark) => mark.unstable) ? [UNSTABLE_KEY] : []);
}

/** The least distance between two places on the x axis: the room for one group of bars. */
const barRoom = (marks) => d3.min(d3.pairs(d3.sort(new Set(marks.map((mark) => mark.x.mean))), (left, right) => right - left)) ?? 1;

function chartAxes(chart, marks) {
  const across = marks.length ? marks.map((mark) => mark.x.mean) : [0];
  const reach = marks.flatMap((mark) => endsOf(mark.x)).filter((end) => end > 0);
  const x = abscissaOf({ title: chart.xLabel, values: across.concat(reach) });
  if (chart.style === "bars") {
    x.scale = d3.scaleLinear().domain([d3.min(across) - 0.6 * barRoom(marks), d3.max(across) + 0.6 * barRoom(marks)]);
    x.ticks = x.scale.ticks(8).filter((tick) => Number.isInteger(tick) || !across.every(Number.isInteger));
  }
  const means = marks.map((mark) => mark.y.mean);
  const top = d3.max(marks, (mark) => endsOf(mark.y)[1]);
  return [x, { title: chart.yLabel, scale: scaleFor(means, chart.style !== "bars", top, marks.map((mark) => endsOf(mark.y)[0])) }];
}

function drawSeries(panel, chart, marks) {
  const [x, y] = chartAxes(chart, marks);
  addAxes(panel, x, y, CHART);
  const [xOf, yOf] = [x, y].map(({ scale }) => scale.copy().clamp(true));
  const barWidth = (0.8 * (x.scale(barRoom(marks)) - x.scale(0))) / chart.series.length;
  chart.series.forEach((series, index) => {
    const style = styleOf(index);
    const across = (mark) => xOf(mark.x.mean) + (chart.style === "bars" ? (index - (chart.series.length - 1) / 2) * barWidth : 0);
    if (chart.style === "lines") {
      add(panel, "path", { class: "line", d: d3.line(across, (mark) => yOf(mark.y.mean)).defined(isDrawn)(series.marks), ...stroke(style) });
      if (!hasMarkers(chart, series)) {
        const band = d3.area(across, (mark) => yOf(endsOf(mark.y)[0]), (mark) => yOf(endsOf(mark.y)[1])).defined(isDrawn);
        add(panel, "path", { class: "band", d: band(series.marks), fill: style.colour, opacity: 0.18 });
        return;
      }
    }
    for (const mark of series.marks.filter(isDrawn)) {
      const group = add(panel, "g", { class: "point" });
      const [left, up] = [across(mark), yOf(mark.y.mean)];
      if (chart.style === "bars") {
        const place = { x: left - barWidth / 2, width: barWidth, y: Math.min(up, yOf(0)), height: Math.abs(up - yOf(0)) };
        add(group, "rect", { ...place, fill: mark.unstable ? "#fff" : style.colour, stroke: style.colour });
      }
      const colour = chart.style === "bars" ? "#000" : style.colour;
      addInterval(group, y.scale, endsOf(mark.y), (at, aside) => [left + aside, at], colour);
      addInterval(group, x.scale, endsOf(mark.x), (at, aside) => [at, up + aside], colour);
      if (chart.style !== "bars") addMarker(group, style, left, up, mark.unstable);
      addHint(group, [series.name, ...[mark.x, mark.y].map((value) => meanText(value.mean, value.ci95))].filter(Boolean).join(", "));
    }
  });
}
