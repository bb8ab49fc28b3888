package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines, or JSON. It finds the records in the lists and wrappers that tools put around them,
 * for {@link TokenRecords} or {@link SpanRecords}.
 */
final class JsonFormat {
  private static final Pattern PREAMBLE = Pattern.compile("(```|//).*+");
  private static final Pattern OBJECT =
      Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:");
  private static final Pattern PAIR =
      Pattern.compile("\\s*+(\\[\\s*+){1,2}\"(?:[^\"\\\\]++|\\\\.)*+\"\\s*+,\\s*+[\\[{]");

  private final Reading reading;
  private final SpanRecords texts;
  private @Nullable TokenRecords tokens;
  private boolean started;
  private int line = 1;

  private final boolean labelStudio;

  private JsonFormat(Reading reading) {
    this.reading = reading;
    texts = new SpanRecords(reading);
    labelStudio =
        reading.reader.format == Format.LABEL_STUDIO
            || LabelStudioTasks.areShort(reading.file.text());
  }

  /** A comment or a fence before the first value is then an error, and no line of words. */
  static boolean detect(String text) {
    Matcher preamble = PREAMBLE.matcher(text);
    int start = preamble.lookingAt() ? preamble.end() : 0;
    return Stream.of(OBJECT, PAIR)
            .anyMatch(first -> first.matcher(text).region(start, text.length()).lookingAt())
        || text.lines()
            .limit(3)
            .anyMatch(line -> OBJECT.matcher(line).lookingAt() && line.strip().endsWith("}"));
  }

  static Corpus read(Reading reading) throws IOException {
    JsonFormat json = new JsonFormat(reading);
    try (JsonParser parser = Json.MAPPER.createParser(reading.file.text())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        json.line = parser.currentTokenLocation().getLineNr();
        if (token == JsonToken.VALUE_STRING && parser.getParsingContext().inArray()) {
          String text = parser.getText();
          json.addPair(
              text,
              parser.nextToken() == JsonToken.END_ARRAY
                  ? Json.MAPPER.nullNode()
                  : parser.readValueAsTree());
        } else if (token == JsonToken.START_OBJECT || token.isScalarValue()) {
          json.add(Json.MAPPER.readTree(parser), Format.JSONL);
        }
      }
    } catch (JsonProcessingException e) {
      throw Json.fault(reading.file, json.line, e);
    } catch (IllegalArgumentException e) {
      throw reading.fault(json.line, "%s", e.getMessage());
    }
    return json.tokens != null ? json.tokens.finish() : json.texts.finish();
  }

  /** spaCy's pair of a text and what is known of it. */
  private void addPair(String text, JsonNode known) throws IOException {
    if (!known.isContainerNode()) {
      throw new IllegalArgumentException(
          "a text in a list must be followed by {\"entities\": [[start, end, label], ...]}");
    }
    ObjectNode record =
        known instanceof ObjectNode object
            ? object
            : Json.MAPPER.createObjectNode().set("entities", known);
    add(record.put("text", text), Format.SPACY);
  }

  private void add(JsonNode record, Format dialect) throws IOException {
    if (record.has("rasa_nlu_data")) {
      for (JsonNode example : record.at("/rasa_nlu_data/common_examples")) {
        add(example, Format.RASA);
      }
    } else if (record.path("paragraphs").isArray() && !record.has("text")) {
      for (JsonNode sentences : record.get("paragraphs").findValues("sentences")) {
        for (JsonNode sentence : sentences) {
          add(TokenRecords.ofSpacy(sentence), Format.SPACY);
        }
      }
    } else if (!record.has("text")
        && record.path("annotations").valueStream().anyMatch(pair -> pair.path(0).isTextual())) {
      for (JsonNode pair : record.get("annotations")) {
        if (pair.isNull()) {
          reading.count("texts left out, since they were skipped", line);
        } else {
          addPair(pair.path(0).asText(), pair.path(1));
        }
      }
    } else if (!record.path("answer").asText("accept").equals("accept")) {
      reading.count("records left out, since their answer is not 'accept'", line);
    } else if (!record.isNull()) {
      addRecord(record, dialect);
    }
  }

  private void addRecord(JsonNode record, Format dialect) throws IOException {
    boolean spans =
        labelStudio
            || (SpanRecords.detect(record)
                && reading.reader.label == null
                && reading.reader.use != CorpusReader.Use.WORDS);
    if (!started && TokenRecords.detect(record, spans)) {
      tokens = new TokenRecords(record, reading, dialect);
    }
    started = true;
    if (tokens != null) {
      tokens.add(record, line);
    } else {
      texts.add(record, labelStudio ? Format.LABEL_STUDIO : dialect, line);
    }
  }

  static void write(Corpus corpus, Appendable out) throws IOException {
    for (Sentence sentence : corpus.sentences()) {
      Map<String, List<String>> record = new LinkedHashMap<>();
      for (int c = 0; c < sentence.width(); c++) {
        record.put(
            c == 0 ? "tokens" : c == corpus.defaultLabel() ? "tags" : corpus.names().get(c),
            sentence.column(c));
      }
      out.append(Json.MAPPER.writeValueAsString(record)).append('\n');
    }
  }
}
