// A notice for each refused command that the mending of a row cannot answer, with its cause and a way out.
import { newCommand, rowId, rowOfCommand, withChanges } from "./commands.js";
import { capitalise, listCells } from "./dom.js";
import { confirmAction } from "./question.js";
import { withoutCommand, withReplacement } from "./queue.js";
import { updateAndSend } from "./sender.js";

const REFUSED_ACTS = {
  close: "The session could not be closed.",
  reopen: "The session could not be reopened.",
  plan: "The plan was refused.",
  strike: "A row could not be struck out.",
};

/** `session` is the one to expect, or null if the device does not know it. */
export function describeRefusals(record, session) {
  return record.queue.filter(command => command.refusal).map(command => {
    const notice = describeRefusal(record, session, command);
    return notice && { key: command.key, ...notice };
  });
}

function describeRefusal(record, session, command) {
  const { id } = record;
  const { kind, key, cells, refusal } = command;
  const cause = capitalise(refusal.message);
  if (kind === "open") {
    const text = `The ledger refused this session's header, and the readings wait for it. ${cause}`;
    return { text, actions: [{ label: "Mend the header", href: `/observe?mend=${id}` }] };
  }
  if (kind in REFUSED_ACTS) {
    const goOn = { label: "Go on", act: () => updateAndSend(id, now => withoutCommand(now, key)) };
    const toBook = { label: "See its book", href: `/sessions/${id}#book` };
    return { text: `${REFUSED_ACTS[kind]} ${cause}`, actions: [goOn, toBook] };
  }
  if (session?.rows.some(row => rowId(row) === rowOfCommand(command))) {
    return kind === "amend" ? describeConflict(record, command) : null;
  }
  return kind === "amend" && session
    ? describeMendingOfStruckRow(record, command)
    : { text: `A row was refused: ${listCells(cells)}. ${cause}`, actions: [discarding(id, key, "the row")] };
}

/** Null unless the ledger's row has changed in a cell that the amendment changes too. */
function describeConflict({ id, session }, command) {
  const { key, cells, seen } = command;
  const recorded = session?.rows.find(row => rowId(row) === command.row);
  const isDisputed = column => ![seen.cells[column] ?? "", cells[column]].includes(recorded.cells[column] ?? "");
  const disputed = recorded ? Object.keys(cells).filter(isDisputed) : [];
  if (disputed.length === 0) {
    return null;
  }
  const differences = disputed.map(column =>
    `The ledger has ${column} ${recorded.cells[column] ?? "empty"}, and you gave ${cells[column] || "none"}.`);
  const insist = () =>
    updateAndSend(id, now => withReplacement(now, { ...command, seen: recorded, refusal: undefined }));
  return {
    text: [`Line ${recorded.line} was mended elsewhere too.`, ...differences].join("\n"),
    actions: [{ label: "Use mine", act: insist }, discarding(id, key, "my mending")],
  };
}

function describeMendingOfStruckRow({ id, session }, { key, line, cells, seen }) {
  const mended = withChanges(seen.cells, cells);
  const after = session?.rows.findLast(row => row.line < (line ?? Infinity))?.line ?? 0;
  const reading = newCommand("reading", { table: seen.table, cells: mended, step: seen.step, after });

  // It takes the amendment's place in the queue, and so goes before a closing that waits.
  const bookAgain = now => ({ ...now, queue: now.queue.map(other => (other.key === key ? reading : other)) });
  return {
    text: `A row that you mended was struck out elsewhere. As mended, it reads: ${listCells(mended)}.`,
    actions: [{ label: "Book it again", act: () => updateAndSend(id, bookAgain) }, discarding(id, key, "my mending")],
  };
}

function discarding(id, key, what) {
  const act = async () => {
    if (await confirmAction("What the ledger refused is nowhere else.", "Discard it")) {
      await updateAndSend(id, now => withoutCommand(now, key));
    }
  };
  return { label: `Discard ${what}`, act };
}
