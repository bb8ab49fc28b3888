package io.github.lucenecrf.internal.tokenize;

import io.github.lucenecrf.internal.imported.CharacterModels;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.scan.PieceScanner;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The conventions of a tokenizer model. It reads the columns {@code unit}, which holds a piece of
 * text, and {@code gap} (1 after white space, else 0). Its labels are B, M and E for the beginning,
 * middle and end of a word, and S for a word of one piece; B+ and S+ also begin a sentence.
 */
public final class TokenizerLabels {
  public static final String LAYER = "token";

  /** A tokenizer's layer says by which rules it cuts. */
  private static final Map<String, PieceScanner.Rules> RULES =
      Map.of(
          LAYER,
          PieceScanner.Rules.PLAIN,
          "token-2",
          PieceScanner.Rules.LAYOUT,
          "token-3",
          PieceScanner.Rules.NEUTRAL);

  public static final List<String> COLUMNS = List.of("unit", "gap");

  private static final Set<String> LABELS = Set.of("B", "M", "E", "S", "B+", "S+");

  private TokenizerLabels() {}

  /** Whether a model that is no tokenizer of ours can serve as one: see {@link CharacterModels}. */
  public static boolean labelsCharacters(Signature signature) {
    return !isTokenizer(signature) && CharacterModels.marksWords(signature);
  }

  public static boolean isTokenizer(Signature signature) {
    return isLayer(signature.layer())
        && LABELS.containsAll(signature.labels())
        && COLUMNS.containsAll(signature.columns());
  }

  public static PieceScanner.Rules rules(String layer) {
    return RULES.getOrDefault(layer, PieceScanner.Rules.PLAIN);
  }

  public static boolean isLayer(String layer) {
    return RULES.containsKey(layer);
  }

  public static String label(boolean first, boolean last, boolean beginsSentence) {
    return first ? (last ? "S" : "B") + (beginsSentence ? "+" : "") : last ? "E" : "M";
  }

  public static String spaced(PieceScanner.Separation separation) {
    return separation == PieceScanner.Separation.NONE ? "0" : "1";
  }
}
