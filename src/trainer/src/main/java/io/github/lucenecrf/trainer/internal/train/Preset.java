package io.github.lucenecrf.trainer.internal.train;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The built-in templates. */
public enum Preset {
  POS("pos"),
  CHUNK("chunk"),
  NER("entity"),
  SEGMENT(TokenizerLabels.LAYER),
  /** It has no template. */
  LEMMA(LemmaTables.LAYER);

  /** The layer that a model made with the preset writes, unless its labels suggest another. */
  final String layer;

  Preset(String layer) {
    this.layer = layer;
  }

  static Preset forLabels(Set<String> labels) {
    return switch (TagSets.layerOf(labels).orElse("")) {
      case "chunk" -> CHUNK;
      case "entity" -> NER;
      default -> POS;
    };
  }

  /**
   * The template's text. In the resource, {@code TAG} stands for a column that holds a tag and
   * {@code LIST} for a list: a line with one is written once for each, and so not at all if there
   * is none.
   */
  String template(List<Integer> tagColumns, Collection<String> lists) throws IOException {
    String source;
    try (InputStream in = Preset.class.getResourceAsStream(this + ".template")) {
      source = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
    StringBuilder text = new StringBuilder();
    for (String line : source.lines().toList()) {
      String blank = line.contains("TAG") ? "TAG" : "LIST";
      Collection<?> fillers =
          !line.contains(blank) ? List.of("") : blank.equals("TAG") ? tagColumns : lists;
      fillers.forEach(filler -> text.append(line.replace(blank, filler.toString())).append('\n'));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
