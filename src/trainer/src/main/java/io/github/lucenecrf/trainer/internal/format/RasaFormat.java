package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Rasa's training data, in YAML or the older Markdown. Only the examples of intents are text. */
final class RasaFormat {
  private static final int MAX_YAML_CHARACTERS = 64 << 20;
  private static final Pattern YAML = Pattern.compile("[\"']?nlu[\"']?:\\s*(#.*)?");
  private static final Pattern INTENT = Pattern.compile("\\s*##\\s*intent\\s*:.*");
  private static final Pattern ITEM = Pattern.compile("\\s*+[-*+]\\s*+(.*)");

  /** {@code [text](type)}, {@code [text](type:value)}, or the text with one object or a list. */
  private static final Pattern MARK =
      Pattern.compile(
          "\\[([^\\[\\]]++)\\](?:\\(([^:()]++)(?::[^)]{0,999}+)?\\)|(\\{[^{}]*+\\})|\\[\\s*+(\\{[^{}]*+\\})([^\\[\\]]*+)\\])");

  private final Reading reading;
  private final List<Passage> passages = new ArrayList<>();

  private RasaFormat(Reading reading) {
    this.reading = reading;
  }

  static boolean detect(List<String> rows) {
    return rows.stream().anyMatch(YAML.asMatchPredicate().or(INTENT.asMatchPredicate()));
  }

  static Corpus read(Reading reading) throws IOException {
    RasaFormat rasa = new RasaFormat(reading);
    if (reading.file.text().lines().anyMatch(YAML.asMatchPredicate())) {
      rasa.readYaml();
    } else {
      rasa.readMarkdown();
    }
    return reading.cut(Format.RASA, rasa.passages, true);
  }

  private void readMarkdown() throws IOException {
    String text =
        Pattern.compile("(?s)<!--.*?(-->|$)")
            .matcher(reading.file.text())
            .replaceAll(comment -> comment.group().replaceAll("[^\r\n]", ""));
    boolean inIntent = false;
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      if (line.strip().startsWith("#")) {
        inIntent = INTENT.matcher(line).matches();
      } else if (inIntent) {
        addItem(line, number);
      }
    }
  }

  /** The document is only composed into nodes, so no tag in it can make an object. */
  private void readYaml() throws IOException {
    LoaderOptions limits = new LoaderOptions();
    limits.setCodePointLimit(MAX_YAML_CHARACTERS);
    limits.setNestingDepthLimit(Formats.MAX_DEPTH);
    try {
      for (Node root : new Yaml(limits).composeAll(new StringReader(reading.file.text()))) {
        for (Node item : items(child(root, "nlu"))) {
          if (child(item, "intent") != null) {
            addExamples(child(item, "examples"));
          }
        }
      }
    } catch (MarkedYAMLException e) {
      throw reading.fault(
          e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1,
          "this is not valid YAML: %s",
          e.getProblem());
    } catch (YAMLException | NumberFormatException e) {
      throw reading.fault(1, "this YAML cannot be read: %s", e.getMessage());
    }
  }

  /** One block of text with a dash before each, or a list in which each has its {@code text}. */
  private void addExamples(@Nullable Node examples) throws IOException {
    if (examples instanceof ScalarNode block) {
      int line = block.getStartMark().getLine() + 1;
      for (String item : block.getValue().lines().toList()) {
        addItem(item, ++line);
      }
    }
    for (Node item : items(examples)) {
      int line = item.getStartMark().getLine() + 1;
      if (!((item instanceof ScalarNode ? item : child(item, "text")) instanceof ScalarNode text)) {
        throw reading.fault(line, "an example in a list needs a 'text'");
      }
      add(text.getValue(), line);
    }
  }

  private static List<Node> items(@Nullable Node node) {
    return node instanceof SequenceNode list ? list.getValue() : List.of();
  }

  private static @Nullable Node child(@Nullable Node node, String key) {
    return !(node instanceof MappingNode map)
        ? null
        : map.getValue().stream()
            .filter(
                pair -> pair.getKeyNode() instanceof ScalarNode name && name.getValue().equals(key))
            .map(NodeTuple::getValueNode)
            .findFirst()
            .orElse(null);
  }

  private void addItem(String line, int number) throws IOException {
    Matcher item = ITEM.matcher(line);
    if (item.matches()) {
      add(item.group(1), number);
    } else if (!line.isBlank()) {
      reading.count("lines left out, since an example starts with a dash", number);
    }
  }

  private void add(String example, int line) throws IOException {
    MarkedText text = new MarkedText();
    int from = 0;
    try {
      for (Matcher mark = MARK.matcher(example); mark.find(); from = mark.end()) {
        text.append(example.substring(from, mark.start()));
        String object = mark.group(3) != null ? mark.group(3) : mark.group(4);
        text.open(
            object == null
                ? mark.group(2).strip()
                : Json.MAPPER.readTree(object).path("entity").asText());
        text.append(mark.group(1));
        text.close();
        if (mark.group(5) != null && !mark.group(5).isBlank()) {
          reading.count("spans with several entities, of which the first is taken", line);
        }
      }
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw reading.fault(
          line, "an entity is written [text](type) or [text]{\"entity\": \"type\"}");
    }
    text.append(example.substring(from));
    Passage passage = text.finish(line);
    if (passage.text().contains("[")) {
      reading.count("examples with a [ that opens no entity", line);
    }
    passages.add(passage);
  }
}
