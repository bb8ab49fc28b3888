// Shows a text's labels, from the handler /labels.
import { byId, element, requester } from "./page.js";
import { samples } from "./samples.js";

const label = requester("labels", byId("tag-status"), () => byId("tagged").replaceChildren());
const percent = (probability) => String(Math.round(100 * probability));

/** The span of a layer that a word opens, if any. */
const opened = (spans, layer, { start }) => spans.find((span) => span.layer === layer && span.start === start);

function word(shown, spans) {
  const { text, lemma, labels, confidence } = shown;
  const chunk = opened(spans, "chunk", shown);
  return element(
    "span",
    "word",
    element("span", "term", text),
    element("span", `tag ${labels.pos}`, labels.pos, " ", element("span", "sure", percent(confidence.pos))),
    element("span", "lemma", lemma && lemma.toLowerCase() !== text.toLowerCase() ? lemma : ""),
    element(
      "span",
      `chunk ${(labels.chunk ?? "").slice(2)} ${chunk ? "opens" : ""}`,
      chunk ? `${chunk.label} ${percent(chunk.confidence)}` : "",
    ),
  );
}

/** The words of an entity are one group, and any other word is a group of its own. */
function show({ words, spans }) {
  const groups = [];
  for (const shown of words) {
    const entity = opened(spans, "entity", shown);
    if (!shown.labels.entity?.startsWith("I-")) {
      const caption = entity ? `${entity.label} ${percent(entity.confidence)}%` : "";
      groups.push(element("span", `group ${entity?.label ?? ""}`, element("span", "caption", caption)));
    }
    groups.at(-1).append(word(shown, spans));
  }
  byId("tagged").replaceChildren(...groups);
  return `Words: ${words.length}. Entities: ${spans.filter(({ layer }) => layer === "entity").length}.`;
}

function tag() {
  const text = byId("text").value;
  const han = text.match(/\p{Script=Han}/gu)?.length ?? 0;
  const chosen = byId("language").value;
  label({ f: "text", text }, show, chosen !== "demo" ? chosen : 4 * han > text.length ? "zh" : "en");
}

/** Each other core is a further language. A text that the user typed stays. */
async function offerLanguages() {
  const { status } = await (await fetch("/solr/admin/cores?indexInfo=false")).json();
  const names = new Intl.DisplayNames("en", { type: "language" });
  const options = Object.keys(status)
    .filter((core) => !["demo", "en", "zh"].includes(core))
    .map((core) => new Option(names.of(core), core));
  byId("language").append(...options.sort((a, b) => a.text.localeCompare(b.text)));
  const texts = { demo: byId("text").defaultValue, ...samples };
  byId("language").addEventListener("change", ({ target }) => {
    const typed = byId("text").value;
    if (!typed || Object.values(texts).includes(typed)) byId("text").value = texts[target.value] ?? "";
    byId("tag-status").textContent = "Loading its models ...";
    tag();
  });
}

byId("tag-form").addEventListener("submit", (event) => {
  event.preventDefault();
  tag();
});
tag();
offerLanguages();
