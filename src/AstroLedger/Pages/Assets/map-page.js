// The stations' page: its map, and the list beneath, which follows the map.
import * as L from "./leaflet-src.esm.js";
import { drawBase } from "./map-base.js";
import { ProfileChoice } from "./map-profile.js";
import { StationLayer } from "./map-stations.js";

const CLOSEST_ZOOM = 19;
const ZOOM_FOR_ONE_STATION = 12;
const ROOM_FOR_NAMES = [48, 40];

/** Web maps end near this latitude, and draw what lies beyond at their edge. */
const LAST_LATITUDE = 85;

/** A view is written as its centre, height and width. */
function writeView(bounds) {
  const south = bounds.getSouth() < -LAST_LATITUDE ? -90 : bounds.getSouth();
  const north = bounds.getNorth() > LAST_LATITUDE ? 90 : bounds.getNorth();
  const numbers = [(south + north) / 2, bounds.getCenter().lng, north - south, bounds.getEast() - bounds.getWest()];
  return numbers.map(number => Number(number.toFixed(6))).join(",");
}

/** Makes a function that fetches, and that gives up its earlier request, whose answer might otherwise come later. */
function createFetcher() {
  let latest = null;
  return async address => {
    latest?.abort();
    latest = new AbortController();
    const response = await fetch(address, { signal: latest.signal, redirect: "error" });
    if (!response.ok) {
      throw new Error(response.statusText);
    }
    return response.text();
  };
}

class StationsMap {
  #fetchMarkers = createFetcher();
  #fetchPage = createFetcher();

  constructor(figure) {
    figure.hidden = false;
    this.figure = figure;
    this.note = figure.querySelector(".map-note");
    this.map = L.map(figure.querySelector(".map-canvas"), {
      minZoom: 1,
      maxZoom: CLOSEST_ZOOM,
      worldCopyJump: true,
      fadeAnimation: false,
      scrollWheelZoom: false,
    });
    this.#showFirstView();
    drawBase(this.map, figure.dataset);
    this.stations = new StationLayer(this.map, new ProfileChoice(this.map, figure));
    this.#listen();
    this.#report(this.#showStations());
  }

  #showFirstView() {
    if (this.figure.dataset.view) {
      // The view was rounded when it was written, and a hair too large would cost a step of zoom.
      this.map.fitBounds(L.latLngBounds(JSON.parse(this.figure.dataset.view)).pad(-0.01), { animate: false });
    } else {
      this.#showAll();
    }
  }

  #showAll() {
    const extent = L.latLngBounds(JSON.parse(this.figure.dataset.extent));
    const maxZoom = extent.getSouthWest().equals(extent.getNorthEast()) ? ZOOM_FOR_ONE_STATION : CLOSEST_ZOOM;
    this.map.fitBounds(extent, { padding: ROOM_FOR_NAMES, maxZoom, animate: false });
  }

  #listen() {
    this.map.on("moveend", () => this.#report(Promise.all([this.#showStations(), this.#showList()])));

    // The wheel scrolls the page until the map has been clicked.
    this.map.on("focus", () => this.map.scrollWheelZoom.enable());
    this.map.on("blur", () => this.map.scrollWheelZoom.disable());

    this.figure.querySelector("[data-shows-all]").addEventListener("click", () => this.#showAll());
    for (const button of this.figure.querySelectorAll("[data-toggles]")) {
      button.addEventListener("click", () => {
        button.ariaPressed = `${!this.figure.classList.toggle(`without-${button.dataset.toggles}`)}`;
      });
    }
  }

  async #showStations() {
    const query = new URLSearchParams({
      map: writeView(this.map.getBounds()),
      zoom: Math.round(this.map.getZoom()),
      q: new URLSearchParams(location.search).get("q") ?? "",
    });
    this.stations.show(JSON.parse(await this.#fetchMarkers(`/map/stations?${query}`)));
  }

  async #showList() {
    const address = new URL(location);
    address.searchParams.set("map", writeView(this.map.getBounds()));
    address.searchParams.delete("page");
    history.replaceState(null, "", address);
    const page = new DOMParser().parseFromString(await this.#fetchPage(address), "text/html");
    for (const part of ["#station-list", ".subtitle"]) {
      document.querySelector(part).replaceWith(page.querySelector(part));
    }
  }

  /** A map that could not be filled must not pass for one with no stations. */
  async #report(loading) {
    try {
      await loading;
      this.note.textContent = "";
    } catch (fault) {
      if (fault.name !== "AbortError") {
        this.note.textContent = "The stations of this view could not be loaded. Move the map, or reload the page.";
      }
    }
  }
}

document.querySelectorAll(".map").forEach(figure => new StationsMap(figure));
