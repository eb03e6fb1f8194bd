// What the instrument models say of a session's form. The page carries their description for every method.
import { clockKeeps, clockOf, headerValue, methodOf } from "./header.js";
import { prefersGon } from "./notation.js";

const catalogue = JSON.parse(document.querySelector("[data-forms]").dataset.forms);

/** The forms of a method, one for each instrument that it is observed with. */
export function formsOfMethod(method) {
  return catalogue.forms.filter(form => form.method === method);
}

/** The session's boxes, with its clock, its unit and its limits. Only an instrument with faces is divided in gon. */
export function setupFor(session) {
  const ofInstrument = form => form.instrument === session.instrument;
  const form = formsOfMethod(methodOf(session)).find(ofInstrument) ?? catalogue.forms.find(ofInstrument);
  return {
    ...form,
    keeps: clockKeeps(session),
    clock: clockOf(session),
    inGon: form.hasFaces && prefersGon(),
    limits: session.limits ?? limitsByName(headerValue(session, "instrument") ?? ""),
  };
}

/** Until the ledger has seen the header, the class is taken from the beginning of the instrument's name. */
function limitsByName(name) {
  const isOfClass = className => name.startsWith(className) && !/\d/.test(name.charAt(className.length));
  return catalogue.limitsByClass[Object.keys(catalogue.limitsByClass).find(isOfClass)] ?? catalogue.otherLimits;
}
