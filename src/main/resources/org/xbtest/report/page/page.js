"use strict";

for (const box of document.querySelectorAll("input[type=search]")) {
  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = element => words.every(word => element.textContent.toLowerCase().includes(word));
    for (const row of box.parentElement.querySelectorAll(".row")) {
      row.hidden = !matches(row);
      if (row.tagName === "DETAILS") {
        const lines = [...row.querySelectorAll("li")];
        const some = lines.some(matches);
        lines.forEach(line => (line.hidden = some && !matches(line)));
        row.open = words.length > 0 && !row.hidden;
      }
    }
  });
}

addEventListener("beforeprint", () => document.querySelectorAll("details:not(.quiet)").forEach(part => (part.open = true)));

function stepsOf(series, steps) {
  const subject = series.name.split(" ")[0].toLowerCase();
  const own = Object.keys(steps).find(test => test.toLowerCase().split(" ").pop() === subject);
  return steps[own] || steps.power || Object.values(steps)[0] || [];
}

function drawMarks(plot, series, steps) {
  const { ctx, bbox } = plot;
  const x = time => plot.valToPos(time, "x", true);
  const line = (dash, colour, x0, y0, x1, y1) => {
    ctx.setLineDash(dash.map(length => length * devicePixelRatio));
    ctx.strokeStyle = colour;
    ctx.beginPath();
    ctx.moveTo(x0, y0);
    ctx.lineTo(x1, y1);
    ctx.stroke();
  };
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.lineWidth = devicePixelRatio;
  ctx.font = 11 * devicePixelRatio + "px sans-serif";
  ctx.textAlign = "left";
  ctx.textBaseline = "bottom";
  ctx.fillStyle = "#b3261e";
  steps.forEach(time => line([2, 3], "#555", x(time), bbox.top, x(time), bbox.top + bbox.height));
  series.limits.forEach((limit, index) => {
    const y = plot.valToPos(limit.value, "y", true);
    const from = limit.from === undefined ? bbox.left : x(limit.from);
    line([7, 4], "#b3261e", from, y, limit.to === undefined ? bbox.left + bbox.width : x(limit.to), y);
    if (limit.from === undefined) {
      ctx.textBaseline = limit.name === "warning" ? "top" : "bottom";
      ctx.fillText(limit.name + " " + limit.value, from + (4 + 90 * index) * devicePixelRatio, y);
    }
  });
  ctx.restore();
}

const data = document.getElementById("data");
if (data) {
  const { series: all, steps } = JSON.parse(data.textContent);
  const boxes = all.map(() => document.getElementById("charts").appendChild(document.createElement("div")));
  all.forEach((series, index) => {
    const box = boxes[index];
    const top = Math.max(1, ...series.values, ...series.limits.map(limit => limit.value)) * 1.15;
    const size = () => ({ width: box.clientWidth, height: 210 });
    const plot = new uPlot({
      ...size(),
      title: series.name + " (" + series.unit + ")",
      scales: { x: { time: false }, y: { range: [0, top] } },
      axes: [{ values: (plot, ticks) => ticks.map(tick => tick + " s") }, { size: 70 }],
      series: [{ label: "s" }, { label: series.unit, stroke: "#17508f", width: 1.5, points: { show: series.times.length < 3 } }],
      hooks: { draw: [plot => drawMarks(plot, series, stepsOf(series, steps))] },
    }, [series.times, series.values], box);
    addEventListener("resize", () => plot.setSize(size()));
  });
}
