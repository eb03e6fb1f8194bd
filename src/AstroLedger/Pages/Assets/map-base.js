// What lies beneath the stations: coasts and borders or an organisation's tiles, a graticule, and a scale.
import * as L from "./leaflet-src.esm.js";
import "./topojson-client.min.js";
import { createElement } from "./dom.js";

/** The built-in coasts are good to a few kilometres. Any closer, they would put a station in the sea. */
const CLOSEST_ZOOM_FOR_COASTS = 9;

/** The atlas closes Antarctica with a small ring around the pole, which a flat map would draw as a line. */
const SOUTH_POLE_LATITUDE = -89;

const MINUTE = 60;
const DEGREE = 60 * MINUTE;
const STEPS_ARCSEC = [1, MINUTE, DEGREE].flatMap(unit => [1, 2, 5, 10, 20, 30].map(count => count * unit));
const LEAST_STEP_PIXELS = 130;

export function drawBase(map, { coasts, tiles, credit }) {
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false }).addTo(map);
  map.createPane("land").style.zIndex = 100;
  map.createPane("graticule").style.zIndex = 300;
  drawCoasts(map, coasts);
  if (tiles) {
    // Leaflet takes a credit as HTML.
    const attribution = createElement("span", { textContent: credit ?? "" }).innerHTML;
    L.tileLayer(tiles, { attribution, maxZoom: map.getMaxZoom() }).addTo(map);
  }

  const graticule = L.layerGroup().addTo(map);
  drawGraticule(map, graticule);
  map.on("moveend", () => drawGraticule(map, graticule));
}

/** They are fetched when a view first needs them. */
function drawCoasts(map, address) {
  const layer = L.layerGroup([], { attribution: "Natural Earth" });
  let loading = null;
  const showOrHide = () => {
    if (map.getZoom() > CLOSEST_ZOOM_FOR_COASTS) {
      layer.remove();
    } else {
      layer.addTo(map);
      loading ??= addCountries(layer, address).catch(() => (loading = null));
    }
  };
  showOrHide();
  map.on("zoomend", showOrHide);
}

async function addCountries(layer, address) {
  const atlas = await (await fetch(address)).json();
  const outlines = topojson.feature(atlas, atlas.objects.countries).features
    .flatMap(({ geometry }) => (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates))
    .flat()
    .filter(ring => ring.some(([, latitude]) => latitude > SOUTH_POLE_LATITUDE))
    .map(unwrap);

  // A view across the 180th meridian shows parts of two copies of the Earth.
  for (const shift of [-360, 0, 360]) {
    const rings = outlines.map(ring => ring.map(([latitude, longitude]) => [latitude, longitude + shift]));
    L.polygon(rings, { pane: "land", className: "land", interactive: false }).addTo(layer);
  }
}

/** The atlas draws on a sphere. On a flat map an outline must not jump at the 180th meridian. */
function unwrap(ring) {
  let previous = ring[0][0];
  return ring.map(([longitude, latitude]) => {
    previous = longitude + 360 * Math.round((previous - longitude) / 360);
    return [latitude, previous];
  });
}

function drawGraticule(map, layer) {
  const view = map.getBounds();
  const [south, west, north, east] = [view.getSouth(), view.getWest(), view.getNorth(), view.getEast()];
  const size = map.getSize();
  const draw = (from, to, label, className) => {
    const icon = L.divIcon({ className, html: createElement("span", { textContent: label, ariaHidden: "true" }) });
    L.polyline([from, to], { pane: "graticule", className: "grid", interactive: false }).addTo(layer);
    L.marker(from, { icon, pane: "graticule", interactive: false, keyboard: false }).addTo(layer);
  };

  layer.clearLayers();
  for (const { degrees, label } of chooseLines(south, north, size.y, "NS")) {
    draw([degrees, east], [degrees, west], label, "parallel");
  }
  for (const { degrees, label } of chooseLines(west, east, size.x, "EW")) {
    draw([north, degrees], [south, degrees], label, "meridian");
  }
}

function* chooseLines(fromDegrees, toDegrees, pixels, hemispheres) {
  const leastStep = ((toDegrees - fromDegrees) * DEGREE * LEAST_STEP_PIXELS) / pixels;
  const step = STEPS_ARCSEC.find(candidate => candidate >= leastStep) ?? 60 * DEGREE;
  for (let arcsec = step * Math.ceil((fromDegrees * DEGREE) / step); arcsec < toDegrees * DEGREE; arcsec += step) {
    const signed = arcsec - 360 * DEGREE * Math.round(arcsec / (360 * DEGREE));
    const hemisphere = signed % (180 * DEGREE) === 0 ? "" : hemispheres[signed > 0 ? 0 : 1];
    yield { degrees: arcsec / DEGREE, label: writeAngle(Math.abs(signed), step) + hemisphere };
  }
}

/** Writes minutes and seconds only where the step needs them. */
function writeAngle(arcsec, step) {
  const twoDigits = number => `${Math.floor(number)}`.padStart(2, "0");
  const minutes = step < DEGREE ? `${twoDigits((arcsec % DEGREE) / MINUTE)}′` : "";
  const seconds = step < MINUTE ? `${twoDigits(arcsec % MINUTE)}″` : "";
  return `${Math.floor(arcsec / DEGREE)}°${minutes}${seconds}`;
}
