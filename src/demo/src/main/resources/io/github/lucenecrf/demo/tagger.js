// Shows a text's labels, from Solr's analysis handler.
import { byId, element, requester } from "./page.js";
import { samples } from "./samples.js";

const analyze = requester("analysis/field", byId("tag-status"), () => byId("tagged").replaceChildren());
const read = (token, key) => token[`io.github.lucenecrf.analysis.CrfLabelAttribute#${key}`];
const percent = (token, key) => String(Math.round(100 * read(token, key)));

/** Splits tokens into a layer's spans; a token outside them is a group of its own, with no type. */
function spans(tokens, layer) {
  const groups = [];
  for (const token of tokens) {
    const label = read(token, layer) ?? "O";
    if (label.startsWith("I-") && groups.length > 0) groups.at(-1).tokens.push(token);
    else groups.push({ type: label.slice(2), tokens: [token] });
  }
  return groups;
}

const isStacked = (token, i, all) => token.position === all[i - 1]?.position;

function word(token) {
  const chunk = read(token, "chunk") ?? "O";
  const opens = chunk.startsWith("B-");
  const tag = read(token, "pos");
  return element(
    "span",
    "word",
    element("span", "term", token.text),
    element("span", `tag ${tag}`, tag, " ", element("span", "sure", percent(token, "pos.confidence"))),
    element("span", "lemma", token.lemma ?? ""),
    element(
      "span",
      `chunk ${chunk.slice(2)} ${opens ? "opens" : ""}`,
      opens ? `${chunk.slice(2)} ${percent(token, "chunk.spanConfidence")}` : "",
    ),
  );
}

function group({ type, tokens }) {
  const caption = type && `${type} ${percent(tokens[0], "entity.spanConfidence")}%`;
  return element("span", `group ${type}`, element("span", "caption", caption), ...tokens.map(word));
}

function tag() {
  const text = byId("text").value;
  const han = text.match(/\p{Script=Han}/gu)?.length ?? 0;
  const core = byId("language").value;
  const builtIn = 4 * han > text.length ? ["text_zh_labels"] : ["text_en_labels", "text_en_lemmas"];
  const types = core === "demo" ? builtIn : ["labels"];
  const show = (answer) => {
    const streams = answer.analysis.field_types;
    const lemmas = streams[types.at(-1)].index.at(-1).filter(isStacked);
    const tokens = streams[types[0]].index.at(-1).filter((...place) => !isStacked(...place));
    for (const token of tokens) token.lemma = lemmas.find((lemma) => lemma.end === token.end)?.text;
    const groups = spans(tokens, "entity");
    byId("tagged").replaceChildren(...groups.map(group));
    return `Words: ${tokens.length}. Entities: ${groups.filter((found) => found.type).length}.`;
  };
  analyze({ "analysis.fieldtype": types.join(), "analysis.fieldvalue": text || " " }, show, core);
}

/** Each core but the demo's own is a language. A text that the user typed stays. */
async function offerLanguages() {
  const { status } = await (await fetch("/solr/admin/cores?indexInfo=false")).json();
  const names = new Intl.DisplayNames("en", { type: "language" });
  const options = Object.keys(status)
    .filter((core) => core !== "demo")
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
