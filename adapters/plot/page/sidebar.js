// The switches and the list of joints. Names only ever become text nodes.

const byId = (id) => document.getElementById(id);

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function swatch(style) {
  const [svg, path] = ["svg", "path"].map((tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag));
  const teeth = "M-6,5v-5m4,5v-9m4,9v-10m4,10v-7";
  const open = style.hollow || !style.marker;
  svg.setAttribute("viewBox", "-7 -7 14 14");
  path.setAttribute("d", style.marker || (style.id === "combs" ? teeth : "M-6,4Q0-10 6,4"));
  path.setAttribute("fill", open ? "#fff" : style.colour);
  path.setAttribute("stroke", open ? style.colour : "none");
  svg.append(path);
  return svg;
}

// A layer follows what is in view until its switch is touched.
function addSwitch(layer, onChange) {
  layer.box = element("input", { type: "checkbox", id: `layer-${layer.id}`, checked: layer.shown });
  layer.box.addEventListener("change", () => {
    Object.assign(layer, { shown: layer.box.checked, automatic: false });
    onChange();
  });
  const row = element("label", {}, layer.box, swatch(layer), layer.caption);
  if (layer.isLevel) {
    row.append(element("span", { className: "count" }, layer.marks.length));
    byId("levels").append(row);
    byId("level").options.add(element("option", { value: layer.id }, layer.caption));
  } else {
    byId("layers").append(row);
  }
}

function listJoints(scene, onChoice) {
  const pageLength = 200;
  const list = byId("joints");
  const level = byId("level").value;
  const joints = scene.joints.filter((joint) => !level || joint.level === level);
  const row = (joint) => {
    const style = scene.groups.find((group) => group.id === joint.level);
    const onclick = (event) => {
      list.querySelector("[aria-current]")?.removeAttribute("aria-current");
      event.currentTarget.setAttribute("aria-current", "true");
      onChoice(joint);
    };
    return element("button", { className: "joint", onclick }, swatch(style),
                   element("b", {}, joint.level), element("span", {}, joint.measures),
                   element("small", {}, joint.between));
  };
  const showFrom = (first) => {
    const next = first + pageLength;
    list.querySelector(".more")?.remove();
    list.append(...joints.slice(first, next).map(row));
    if (next >= joints.length) return;
    list.append(element("button", { className: "more", onclick: () => showFrom(next) },
                        `${joints.length - next} more`));
  };
  list.replaceChildren(joints.length > 0 ? "" : element("p", {}, "No two segments meet."));
  byId("level").hidden = scene.joints.length === 0;
  showFrom(0);
}
