// The stations on the map, with their deflections, azimuths and programmes. Those that would overlap are one disc.
import * as L from "./leaflet-src.esm.js";
import { countOf, createButton, createElement } from "./dom.js";

const AZIMUTH_PIXELS = 56;
const LONGEST_ARROW_PIXELS = 60;
const ARROW_KEYS_ARCSEC = [1, 2, 5, 10, 20, 50, 100, 200, 500];
const DISC_ROOM = [40, 40];

/** Of several programmes, a station bears the state that most needs somebody to act. */
const STATES_BY_URGENCY = ["overdue", "stale", "in-review", "returned", "observing", "approved"];

export class StationLayer {
  /** The markers by what they were made from. One that is unchanged stays, and so do its focus and its popup. */
  #markers = new Map();

  constructor(map, profile) {
    this.map = map;
    this.profile = profile;
    this.key = createElement("div", { className: "arrow-key" });
    Object.assign(L.control({ position: "bottomleft" }), { onAdd: () => this.key }).addTo(map);
  }

  show(clusters) {
    const wanted = new Map(clusters.map(cluster => [JSON.stringify(cluster), cluster]));
    for (const [source, marker] of this.#markers) {
      if (!wanted.has(source)) {
        marker.remove();
        this.#markers.delete(source);
      }
    }
    for (const [source, cluster] of wanted) {
      if (!this.#markers.has(source)) {
        const marker = cluster.station ? this.#createStation(cluster) : this.#createDisc(cluster);
        this.#markers.set(source, marker.addTo(this.map));
      }
    }
    this.#scaleArrows(clusters.map(cluster => sizeOf(cluster.station?.deflection)));
    this.#hideCrowdedNames();
  }

  #createDisc({ count, place, extent }) {
    const lookCloser = () => this.map.fitBounds(extent, { padding: DISC_ROOM });
    const label = count < 1000 ? `${count}` : `${Math.round(count / 1000)}k`;
    const disc = createButton(label, lookCloser, { className: "cluster", title: countOf(count, "station") });
    return createMarker(place, disc);
  }

  #createStation({ place, station }) {
    const choose = () => {
      if (this.profile.isChoosing) {
        this.profile.add(station, place);
      } else {
        L.popup(place, { content: describe(station), offset: [0, -2] }).openOn(this.map);
      }
    };
    const state = STATES_BY_URGENCY.find(urgent => station.programmes.some(programme => programme.state === urgent));
    const rays = station.azimuths
      .filter(azimuth => !azimuth.end)
      .map(azimuth => createRay("azimuth", azimuth.degrees, `${AZIMUTH_PIXELS}px`));
    const lines = station.azimuths.filter(azimuth => azimuth.end).map(azimuth => createLine(place, azimuth.end));
    const parts = createElement(
      "div",
      { className: `station ${state ?? ""}` },
      ...rays,
      createArrow(station.deflection),
      createButton("", choose, { ariaLabel: station.name, title: station.name }),
      createElement("span", { className: "name" }, station.name, state && createBadge(state)));
    return L.layerGroup([...lines, createMarker(place, parts)]);
  }

  /** All arrows of a view have one scale, which the key gives. */
  #scaleArrows(sizesArcsec) {
    const longest = Math.max(0, ...sizesArcsec);
    const keyArcsec = ARROW_KEYS_ARCSEC.find(arcsec => arcsec >= longest) ?? Math.ceil(longest);
    this.map.getContainer().style.setProperty("--arcsec", `${LONGEST_ARROW_PIXELS / keyArcsec}px`);
    this.key.replaceChildren(createRay("deflection", 90, `${LONGEST_ARROW_PIXELS}px`), `${keyArcsec}″`);
    this.key.hidden = longest === 0;
  }

  #hideCrowdedNames() {
    const container = this.map.getContainer();
    const taken = [...container.querySelectorAll(".station button, .cluster")].map(boxOf);
    const names = [...container.querySelectorAll(".station .name")].map(name => [name, boxOf(name)]);
    for (const [name, box] of names) {
      if (!name.classList.toggle("crowded", taken.some(other => other.overlaps(box)))) {
        taken.push(box);
      }
    }
  }
}

function createMarker(place, html) {
  L.DomEvent.disableClickPropagation(html);
  return L.marker(place, { icon: L.divIcon({ html, className: "", iconSize: [0, 0] }), keyboard: false });
}

/** It ends in the copy of the world that it starts in, or a line across the 180th meridian would go round it. */
function createLine(start, [latitude, longitude]) {
  const turns = Math.round((longitude - start[1]) / 360);
  return L.polyline([start, [latitude, longitude - 360 * turns]], { className: "azimuth", interactive: false });
}

function boxOf(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return L.bounds([left, top], [right, bottom]);
}

function sizeOf(deflection) {
  return Math.hypot(deflection?.xiArcsec ?? 0, deflection?.etaArcsec ?? 0);
}

/** The projection keeps angles, so a direction from north on the ground is the same on the screen. */
function createRay(className, azimuthDegrees, length) {
  const ray = createElement("span", { className: `ray ${className}` });
  Object.assign(ray.style, { rotate: `${azimuthDegrees - 90}deg`, width: length });
  return ray;
}

/** It points to where the zenith leans. With only one component known it is dashed, as the other is not zero. */
function createArrow(deflection) {
  if (sizeOf(deflection) === 0) {
    return null;
  }
  const { xiArcsec, etaArcsec } = deflection;
  const className = xiArcsec === null || etaArcsec === null ? "deflection partial" : "deflection";
  const azimuthDegrees = (Math.atan2(etaArcsec ?? 0, xiArcsec ?? 0) * 180) / Math.PI;
  return createRay(className, azimuthDegrees, `calc(${sizeOf(deflection)} * var(--arcsec))`);
}

function createBadge(state) {
  return createElement("span", { className: `badge ${state}`, textContent: state.replace("-", " ") });
}

function describe({ name, address, behind, deflection, azimuths, programmes }) {
  const link = (textContent, href) => createElement("a", { textContent, href });
  const line = (...parts) => createElement("p", {}, ...parts);
  return createElement(
    "div",
    {},
    line(createElement("b", {}, link(name, address)), behind && createBadge("behind")),
    deflection?.xi && line(`ξ ${deflection.xi}`),
    deflection?.eta && line(`η ${deflection.eta}`),
    deflection?.datum && line(`on ${deflection.datum}`),
    ...azimuths.map(azimuth => line(`${azimuth.mark}: ${azimuth.text}`)),
    ...programmes.map(programme => line(link(programme.name, programme.address), createBadge(programme.state))));
}
