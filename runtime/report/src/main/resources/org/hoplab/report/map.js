// The map of a run: links by load, nodes by backlog.

const MAP = { width: 680, height: 500, margin: 34 };
const MOST_NAMES_SHOWN = 40;
const WIRE = { stroke: "#000", "stroke-dasharray": "4 3", "stroke-width": 0.8, fill: "none" };

/** Places for nodes that have none: linked nodes pull at each other, and all push apart. It is the same every time. */
function layOut({ names, links }) {
  const nodes = names.map(() => ({}));
  d3.forceSimulation(nodes)
    .force("links", d3.forceLink(links.map(([source, target]) => ({ source, target }))).iterations(2))
    .force("charge", d3.forceManyBody().strength(-60))
    .force("x", d3.forceX().strength(0.015))
    .force("y", d3.forceY().strength(0.025))
    .alphaDecay(names.length > 2000 ? 0.1 : 0.01)
    .stop()
    .tick(names.length > 2000 ? 60 : 600);
  return nodes.map((node) => [node.x, node.y]);
}

/** Frames as one: the mean backlog of each node, and the packets a second that crossed each link either way. */
function viewOf(frames) {
  const seconds = frames.at(-1).to - frames[0].from;
  const crossed = d3.flatRollup(
    frames.flatMap((frame) => frame.crossings),
    (rows) => d3.sum(rows, (row) => row[2]) / seconds,
    (row) => Math.min(row[0], row[1]),
    (row) => Math.max(row[0], row[1]),
  );
  return { ...frames.at(-1), from: frames[0].from, crossed, backlog: frames[0].backlog.map((_, node) => d3.mean(frames, (frame) => frame.backlog[node])) };
}

/** The scales that a set of views share, so that they can be compared. */
function mapScales(views, radius) {
  const load = d3.max(views, (view) => d3.max(view.crossed, (link) => link[2])) || 1;
  const backlog = Math.max(1, d3.max(views, (view) => d3.max(view.backlog)));
  return {
    width: d3.scaleLinear([0, load], [0.8, Math.max(3, radius)]).nice(4),
    fill: d3.scaleSequentialSqrt([0, backlog], d3.interpolateYlOrBr).nice(4),
  };
}

class NetworkMap {
  constructor(container, timeline) {
    this.timeline = { labels: timeline.names, gateways: [], wires: [], unplaced: [], ...timeline };
    this.places = timeline.positions.length ? timeline.positions : timeline.sketch?.length ? timeline.sketch : layOut(timeline);
    this.radius = Math.max(1.5, Math.min(10, 55 / Math.sqrt(timeline.names.length)));
    this.plot = new Figure(container, "map", MAP.width);

    const everywhere = this.places.concat(timeline.frames.flatMap((frame) => frame.positions));
    const [xs, ys] = [0, 1].map((axis) => d3.extent(everywhere, (place) => place[axis]));
    const zoom = Math.min((MAP.width - 2 * MAP.margin) / (xs[1] - xs[0]), (MAP.height - 2 * MAP.margin) / (ys[1] - ys[0]));
    this.zoom = Number.isFinite(zoom) ? zoom : 1;
    this.height = Math.ceil(Math.max(140, this.zoom * (ys[1] - ys[0]) + 2 * MAP.margin));
    this.project = ([x, y]) => [MAP.width / 2 + this.zoom * (x - d3.mean(xs)), this.height / 2 - this.zoom * (y - d3.mean(ys))];
  }

  draw(view, scales, caption) {
    const { labels: names, links, positions, wires, unplaced } = this.timeline;
    const places = (view.positions.length ? view.positions : this.places).map(this.project);
    const segment = ([one, other]) => `M${places[one].map((c) => c.toFixed(1))}L${places[other].map((c) => c.toFixed(1))}`;
    this.plot.clear();
    const area = this.plot.extend(this.height);
    add(area, "path", { d: links.map(segment).join(""), stroke: "#d4d4d4", fill: "none" });
    for (const link of view.crossed) {
      const drawn = add(area, "path", { class: "link", d: segment(link), ...linkStroke(scales, link[2]) });
      addHint(drawn, `${names[link[0]]} – ${names[link[1]]}: ${d3.format(",.3~r")(link[2])} packets/s`);
    }
    if (wires.length) add(area, "path", { class: "wires", d: wires.map(segment).join(""), ...WIRE });
    this.drawNodes(area, view, places, scales);
    if (positions.length || unplaced.length) this.drawScale(area);
    this.drawLegend(scales, view.failed.length > 0);
    const guessed = unplaced.length ? `. ${unplaced.length} of the ${names.length} nodes have no position; their places are guessed` : ". The nodes have no positions, and are laid out by their links";
    this.plot.note(caption + (positions.length ? "" : guessed));
  }

  drawNodes(area, view, places, scales) {
    const { labels: names, names: ids } = this.timeline;
    const [sources, destinations, failed, gateways, unplaced] = [this.timeline.sources, this.timeline.destinations, view.failed, this.timeline.gateways, this.timeline.unplaced].map((nodes) => new Set(nodes));
    for (const node of d3.sort(d3.range(names.length), (each) => destinations.has(each), (each) => view.backlog[each])) {
      const at = add(area, "g", { class: "node", transform: `translate(${places[node]})` });
      addNode(at, this.radius, scales.fill(view.backlog[node]), { source: sources.has(node), destination: destinations.has(node), failed: failed.has(node), gateway: gateways.has(node), unplaced: unplaced.has(node) });
      addHint(at, `${names[node]}${names[node] === ids[node] ? "" : ` (${ids[node]})`}: ${failed.has(node) ? "failed" : `${d3.format(",.3~r")(view.backlog[node])} packets`}`);
      if (names.length <= MOST_NAMES_SHOWN || (destinations.size <= 3 && destinations.has(node))) {
        const side = places[node][0] > MAP.width - 130 ? -1 : 1;
        const halo = { stroke: "#fff", "stroke-width": 3, "paint-order": "stroke" };
        addText(at, fitted(names[node], 115), { x: side * this.radius, y: -this.radius - 2, "text-anchor": side > 0 ? "start" : "end", ...halo });
      }
    }
  }

  drawScale(area) {
    const metres = d3.tickStep(0, 100 / this.zoom, 1);
    add(area, "path", { d: `M${MAP.margin},${this.height - 14}v4h${metres * this.zoom}v-4`, stroke: "#000", fill: "none" });
    addText(area, `${numberText(metres)} m`, { x: MAP.margin + metres * this.zoom + 5, y: this.height - 8, "font-size": 12 });
  }

  drawLegend(scales, anyFailed) {
    const steps = (scale, parts) => parts.map((part) => part * scale.domain()[1]);
    const nodeKey = (label, fill, role) => ({ label, draw: (at) => addNode(add(at, "g", { transform: "translate(20,0)" }), 6, fill, role) });
    const loadKey = (load) => ({ label: numberText(load), draw: (at) => add(at, "path", { d: "M4,0H24", ...linkStroke(scales, load) }) });
    const roles = ["source", "destination"].concat(anyFailed ? ["failed"] : [], this.timeline.gateways.length ? ["gateway"] : [], this.timeline.unplaced.length ? ["unplaced"] : []);
    const wireKeys = this.timeline.wires.length ? [{ label: "cable or tunnel", draw: (at) => add(at, "path", { d: "M4,0H24", ...WIRE }) }] : [];
    [
      [{ label: "Link load (packets/s):" }, lineKey("0", { colour: "#d4d4d4" }), ...steps(scales.width, [0.1, 0.5, 1]).map(loadKey), ...wireKeys],
      [{ label: "Backlog (packets):" }, ...steps(scales.fill, [0, 0.1, 0.5, 1]).map((packets) => nodeKey(numberText(packets), scales.fill(packets), {}))],
      [{ label: "Nodes:" }, ...roles.map((role) => nodeKey(role, "#fff", { [role]: true }))],
    ].forEach((keys) => this.plot.legend(keys, MAP.margin));
  }
}

const linkStroke = (scales, load) => ({ stroke: COLOURS[0], "stroke-opacity": 0.85, "stroke-width": scales.width(load), "stroke-linecap": "round" });

function addNode(at, radius, fill, { source, destination, failed, gateway, unplaced }) {
  const outline = { fill, stroke: source || destination ? "#000" : "#777", "stroke-width": source ? Math.min(2.2, radius / 3) : 0.8 };
  if (unplaced) outline["stroke-dasharray"] = "2 2";
  if (gateway) add(at, "circle", { class: "gateway", r: 1.7 * radius, fill: "none", stroke: COLOURS[2], "stroke-width": 2 });
  if (destination) {
    add(at, "rect", { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius, ...outline });
  } else {
    add(at, "circle", { r: radius, ...outline });
  }
  if (failed) {
    add(at, "path", { class: "failed", d: `M${-radius},${-radius}L${radius},${radius}M${-radius},${radius}L${radius},${-radius}`, stroke: "#000", "stroke-width": 2 });
  }
}
