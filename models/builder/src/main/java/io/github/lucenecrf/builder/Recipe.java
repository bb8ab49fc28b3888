package io.github.lucenecrf.builder;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A recipe as its file has it. docs/models.md describes each key; an absent one is empty. */
record Recipe(
    Map<String, String> styles,
    Map<String, Data> data,
    Map<String, Double> corpora,
    List<String> lists,
    List<String> template,
    String settings,
    Map<String, Score> scores) {

  /** Files, by a name or made of others by these steps, in this order. */
  record Data(
      String name,
      List<Data> from,
      String text,
      String run,
      @Nullable Source read,
      String convert,
      List<String> styles,
      @Nullable Recipe retag,
      boolean join,
      String lexicon,
      int skip,
      @Nullable Integer first,
      @Nullable Pattern drop,
      @Nullable Recipe train) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Data named(String name) {
      return new Data(
          name, List.of(), "", "", null, "", List.of(), null, false, "", 0, null, null, null);
    }
  }

  /** Where some figures of a card come from. */
  record Score(
      List<Data> test, List<String> after, String options, List<String> figures, String without) {
    /** The figures as paths into a report. */
    List<String> paths() {
      return figures.isEmpty()
          ? List.of("f1")
          : figures.equals(List.of("types"))
              ? List.of("f1", "labels/PER/f1", "labels/ORG/f1", "labels/LOC/f1")
              : figures;
    }
  }

  private static final YAMLMapper MAPPER = mapper();

  private static YAMLMapper mapper() {
    YAMLMapper mapper =
        YAMLMapper.builder()
            .enable(
                DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                DeserializationFeature.READ_ENUMS_USING_TO_STRING,
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .build();
    for (Class<?> type : List.of(Map.class, List.class, String.class)) {
      mapper
          .configOverride(type)
          .setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL));
    }
    return mapper;
  }

  /** The YAML of a file; an empty object if there is none. */
  static JsonNode tree(Path file, String text) throws IOException {
    try {
      JsonNode tree = MAPPER.readTree(text);
      return tree.isMissingNode() || tree.isNull() ? MAPPER.createObjectNode() : tree;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new IOException(file + line + ": " + e.getOriginalMessage(), e);
    }
  }

  static Recipe read(Path file, String text) throws IOException {
    try {
      return MAPPER.treeToValue(tree(file, text), Recipe.class);
    } catch (JsonMappingException e) {
      String keys =
          e.getPath().stream()
              .map(JsonMappingException.Reference::getFieldName)
              .filter(Objects::nonNull)
              .collect(Collectors.joining(" > ", "'", "'"));
      String cause =
          e instanceof UnrecognizedPropertyException
              ? " is no key"
              : " has the wrong kind of value";
      throw new IOException(
          file
              + ": "
              + (e.getPath().isEmpty() ? "the file" : keys)
              + cause
              + "; see docs/models.md",
          e);
    }
  }

  /** Whether it says anything of how to train. */
  boolean trains() {
    return corpora.size() + lists.size() + template.size() + settings.length() > 0;
  }
}
