// Draws each group of plots from the data that stands in its place.

const DRAWINGS = { sweep: drawSweep, run: drawRun, charts: (place, charts) => charts.forEach((chart) => drawChart(place, chart)) };

for (const place of document.querySelectorAll(".plots")) {
  try {
    DRAWINGS[place.dataset.drawing](d3.select(place), JSON.parse(place.firstElementChild.textContent));
  } catch (error) {
    d3.select(place).append("p").attr("class", "warning broken").text(`These plots could not be drawn: ${error}`);
  }
}

document.querySelectorAll("table").forEach((table) => new Tablesort(table));
