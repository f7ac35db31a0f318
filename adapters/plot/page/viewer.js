// The page: its state, and what changes it.

const scene = JSON.parse(byId("scene").textContent);
scene.paths.forEach((path) => {
  path.samples = path.samples.map(([point, t, length, curvature, tip, letters]) => ({
    point, t, length, curvature, tip,
    hasTooth: letters.includes("t"), isCut: letters.includes("c"), afterGap: letters.includes("g"),
  }));
  path.curved = path.samples.some((sample) => sample.tip);
});

const camera = new Camera(byId("picture"), scene.views[0][1]);
const chart = new Chart(byId("chart"), scene);
const curves = { id: "curves", caption: "curves", colour: INK, shown: true };
const hodograph = scene.hodograph[0];
const state = { chosen: null, hovered: null, joint: null, combFactor: 1, queued: new Set() };
const slider = new Slider(camera, scene, { firstUse: hideFixedProbes, change: () => queue(drawSlider) });

// What --at drew would be taken for the slider's.
function hideFixedProbes() {
  for (const layer of scene.groups.filter(({ id }) => id in scene.slider)) {
    Object.assign(layer, { shown: false, automatic: false });
    layer.box.checked = false;
    redraw();
  }
}

function inView(path) {
  return path.samples.some((sample) => camera.sees(sample.point));
}

function chooseLayers(visible) {
  const polygons = scene.groups.find((group) => group.id === "polygons");
  for (const layer of [scene.teeth, ...scene.groups].filter((each) => each.automatic)) {
    const load = layer === scene.teeth ? visible.filter((path) => path.curved)
                                       : layer.marks.filter(([point]) => camera.sees(point));
    layer.shown = load.length <= layer.most && (layer.id !== "weights" || Boolean(polygons?.shown));
    layer.box.checked = layer.shown;
  }
}

function drawHodograph() {
  byId("hodograph").hidden = !hodograph?.shown;
  if (!hodograph?.shown) return;
  const own = new Camera(byId("hodograph"), camera);
  own.fit(scene.hodograph.flatMap((group) => group.lines.flat()));
  own.zoom(0.8);
  const picture = new Picture(own);
  scene.hodograph.forEach((group) => picture.lines(group));
  scene.hodograph.forEach((group) => picture.marks(group));
  scene.hodograph.forEach((group) => picture.labels(group));
}

function drawSlider() {
  slider.draw();
  chart.draw(state.chosen, state.hovered, slider.used ? slider.probe.t : null);
}

// The curves come after all marks and labels, so that nothing hides them.
function draw() {
  const picture = new Picture(camera);
  const visible = scene.paths.filter(inView);
  chooseLayers(visible);
  const groups = scene.groups.filter((group) => group.shown);
  const crowded = visible.length > 20;
  if (scene.teeth.shown) picture.combs(visible, scene, state.combFactor);
  groups.forEach((group) => picture.lines(group));
  for (const group of groups) picture.marks(group, crowded && group.id !== "none" ? 0.8 : 1, scene.crowd);
  const isLight = visible.reduce((sum, path) => sum + path.samples.length, 0) < 5000;
  groups.forEach((group) => picture.labels(group, isLight ? visible : []));
  if (state.joint) picture.ring(state.joint.point, 13);
  if (curves.shown) {
    picture.curves(scene.paths, { colour: INK, width: !crowded ? 2 : visible.length > 300 ? 0.7 : 1.1 });
    const chosen = scene.paths.length > 1 && state.chosen;
    picture.curves([chosen, state.hovered?.path].filter(Boolean), { colour: HIGHLIGHT, width: 2.2 });
  }
  if (state.hovered) picture.ring(state.hovered.point, 4);
  picture.scaleBar(scene.unit);
  picture.triad();
  drawHodograph();
  drawSlider();
}

// Once in the next frame, however often it is asked for.
function queue(drawing) {
  if (state.queued.has(drawing)) return;
  state.queued.add(drawing);
  requestAnimationFrame(() => {
    state.queued.delete(drawing);
    drawing();
  });
}

function redraw() {
  queue(draw);
}

function fit() {
  const tips = (sample) => scene.teeth.shown && sample.tip ? [sample.point, sample.tip] : [sample.point];
  camera.fit(scene.paths.flatMap((path) => path.samples.flatMap(tips))
    .concat(scene.groups.filter((group) => group.shown).flatMap((group) => group.lines.flat())));
  redraw();
}

function describe({ path, t, curvature }) {
  const { unit } = scene;
  const kind = [path.source, `${path.rational ? "rational, " : ""}degree ${path.degree}`,
                `${path.segments} segment${path.segments === 1 ? "" : "s"}`];
  const bend = curvature === null ? "curvature undefined"
    : curvature === 0 ? "curvature 0"
    : `curvature ${short(curvature)} /${unit}, radius ${short(1 / Math.abs(curvature))} ${unit}`;
  return [path.name, `path number ${path.number} at t = ${short(t)}`, kind.filter(Boolean).join(", "), bend]
    .filter(Boolean);
}

function hover(place) {
  if (!place && !state.hovered) return;
  state.hovered = place;
  const tooltip = byId("tooltip");
  tooltip.hidden = !place || !camera.sees(place.point);
  if (place) {
    tooltip.textContent = describe(place).join("\n");
    const [x, y] = camera.project(place.point);
    const beside = (at, size, room) => `${at + 14 + size > room ? at - 14 - size : at + 14}px`;
    tooltip.style.left = "0";
    tooltip.style.top = beside(y, tooltip.offsetHeight, camera.height);
    tooltip.style.left = beside(x, tooltip.offsetWidth, camera.width);
  }
  redraw();
}

function choose(path) {
  if (!path) return;
  state.chosen = path;
  byId("chosen").value = path.number;
  byId("chosen-name").textContent = path.name;
  byId("chosen-name").className = path.name && "name";
  slider.choose(path);
  redraw();
}

function chooseNumber(number) {
  const path = scene.paths.find((each) => each.number === number);
  const [low, high] = range(scene.paths.map((each) => each.number));
  byId("chosen-name").className = "";
  byId("chosen-name").textContent = `this plot has no such path; its lowest is ${low} and its highest ${high}`;
  choose(path);
}

function goTo(joint) {
  const path = scene.paths[joint.path];
  hover(null);
  state.joint = joint;
  camera.target = joint.point;
  camera.scale = Math.max(3 * camera.fitted, Math.min(200 / path.samples.at(-1).length, 40 * camera.fitted));
  choose(path);
}

function start() {
  const hasCombs = scene.paths.some((path) => path.curved);
  const levels = [...new Set(scene.joints.map((joint) => joint.level))]
    .map((id) => scene.groups.find((group) => group.id === id));
  const others = scene.groups.filter((group) => !group.isLevel);
  for (const layer of [curves, hasCombs && scene.teeth, ...others, hodograph, ...levels]) {
    if (!layer) continue;
    layer.automatic = scene.automatic;
    addSwitch(layer, redraw);
  }
  for (const [name, view] of scene.flat ? [] : scene.views) {
    byId("views").append(element("button", { onclick: () => { camera.look(view); fit(); } }, name));
  }
  const count = scene.paths.length;
  byId("subtitle").textContent = `${count} path${count === 1 ? "" : "s"}, in ${scene.unit}`;
  byId("hint").textContent = `${scene.flat ? "Drag to pan" : "Drag to turn, Shift-drag to pan"}, ` +
                             "scroll to zoom, click a curve to chart it";
  byId("comb-size").hidden = byId("comb-scale").hidden = !hasCombs;
  byId("comb-scale").textContent = scene.combScale;
  byId("comb-size").oninput = (event) => {
    state.combFactor = 10 ** event.target.value;
    byId("comb-scale").textContent = `${scene.combScale}, times ${short(state.combFactor)}`;
    redraw();
  };
  byId("slider").hidden = count === 0;
  byId("fit").onclick = fit;
  byId("chosen").onchange = (event) => chooseNumber(event.target.valueAsNumber);
  byId("level").onchange = () => listJoints(scene, goTo);
  byId("chart").onpointermove = (event) => hover(chart.pick(event.offsetX));
  byId("chart").onpointerleave = () => hover(null);
  window.onresize = redraw;
  followGestures(camera, !scene.flat, {
    fit,
    change: () => { hover(null); redraw(); },
    hover: (x, y) => hover(pick(scene.paths, camera, x, y)),
    click: (x, y) => choose(pick(scene.paths, camera, x, y)?.path),
  });
  listJoints(scene, goTo);
  choose(scene.paths.find((path) => path.curved) ?? scene.paths[0]);
  fit();
  draw();
}

start();
