package io.github.lucenecrf.trainer.internal.borrow;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A template with the lines and lists of other models, and the weights that those suggest for it.
 */
public final class BorrowedFeatures {
  /** A borrowed weight that is smaller is not worth its bytes, even with few labels. */
  private static final double MIN_WEIGHT = 0.1;

  private static final Pattern FURTHER_COLUMN = Pattern.compile("%x\\[[^,]+,\\s*[1-9][^\\]]*\\]");

  public final Template template;

  /** How many labels, from the first, are the one donor's own and keep its weights. */
  public final int kept;

  private final List<Donor> donors;

  private BorrowedFeatures(Template template, int kept, List<Donor> donors) {
    this.template = template;
    this.kept = kept;
    this.donors = donors;
  }

  /** Adds to a template the models' lines. The first of two lists of one name counts. */
  public static BorrowedFeatures borrowing(List<LinearModel> models, Template own) {
    Map<String, WordList> lists = new TreeMap<>(own.lists());
    Map<String, String> idsByBody = new HashMap<>();
    stateLines(own).forEach(line -> idsByBody.put(bodyOf(line), Donor.idOf(line)));
    StringBuilder text = new StringBuilder(own.text()).append("\n\n# Borrowed.\n");
    List<Donor> donors = new ArrayList<>();
    for (LinearModel model : models) {
      Map<String, WordList> theirs = model.template().lists();
      theirs.forEach(lists::putIfAbsent);
      List<String> clashing =
          theirs.entrySet().stream()
              .filter(list -> !same(list.getValue(), lists.get(list.getKey())))
              .map(Map.Entry::getKey)
              .toList();
      Map<String, String> ids = new HashMap<>();
      for (String written : stateLines(model.template())) {
        String line = withSingleSpaces(written, theirs);
        if (Collections.disjoint(parse(line, theirs).lists().keySet(), clashing)) {
          String id = "U-" + (donors.size() + 1) + "." + Donor.idOf(line).substring(1);
          if (idsByBody.putIfAbsent(bodyOf(line), id) == null) {
            text.append(id).append(bodyOf(line)).append('\n');
          }
          ids.put(Donor.idOf(line), idsByBody.get(bodyOf(line)));
        }
      }
      donors.add(new Donor(model, ids));
    }
    return new BorrowedFeatures(
        Template.parse(text.toString(), own.boundary(), "the borrowed template", lists), 0, donors);
  }

  /**
   * A line as it reads where each spacing is one space. A corpus of tokens shows no others, so
   * weights that it taught for that spacing would be missed before every comma of real text.
   */
  private static String withSingleSpaces(String line, Map<String, WordList> lists) {
    return FURTHER_COLUMN
        .matcher(line)
        .replaceAll(
            macro ->
                Matcher.quoteReplacement(
                    parse("U" + macro.group(), lists)
                        .states()
                        .get(0)
                        .cells()
                        .get(0)
                        .view()
                        .of(Donor.SPACE)));
  }

  private static Template parse(String line, Map<String, WordList> lists) {
    return Template.parse(line, Boundary.PAD, "a borrowed line", lists);
  }

  /** Takes a model whole, for labels to be added after its own. */
  public static BorrowedFeatures extending(LinearModel model) {
    Map<String, String> ids = new HashMap<>();
    stateLines(model.template()).forEach(line -> ids.put(Donor.idOf(line), Donor.idOf(line)));
    return new BorrowedFeatures(
        model.template(), model.features().labels(), List.of(new Donor(model, ids)));
  }

  /** Says why a model has nothing to lend, if so. */
  public static Optional<String> obstacle(LoadedModel model) {
    Template template = model.template();
    if (model.lemmas() != null
        || model.network() != null
        || TokenizerLabels.isTokenizer(model.signature())) {
      return Optional.of("it is no linear tagger");
    } else if (!template.isBinary()
        || model.extraColumns().stream()
            .anyMatch(c -> !model.signature().columns().get(c).equals(Spacing.COLUMN))) {
      return Optional.of("it reads more than words");
    }
    List<String> ids =
        stateLines(template).stream().map(Donor::idOf).filter(id -> !id.contains("%")).toList();
    return template.boundary() == Boundary.PAD
            && !template.observesTransitions()
            && Set.copyOf(ids).size() == template.states().size()
        ? Optional.empty()
        : Optional.of(
            "its template needs an id for each U line, a plain B line and --boundary pad");
  }

  private static List<String> stateLines(Template template) {
    return template.text().lines().map(String::strip).filter(line -> line.startsWith("U")).toList();
  }

  private static String bodyOf(String line) {
    return line.substring(Donor.idOf(line).length());
  }

  private static boolean same(WordList a, @Nullable WordList b) {
    return b != null && Arrays.equals(a.bytes(), b.bytes());
  }

  /**
   * The model to start from. Each label's score is a weighted sum of the donors' scores for theirs.
   * Those are sums of weights, so the mix is one too, and the donors need not run.
   */
  public LinearModel start(
      Signature signature, List<Labelled> sentences, long seed, Workers workers) {
    Mix mix = new Mix(donors, signature.labels(), kept, sentences, seed, workers);
    ModelBuilder builder = new ModelBuilder(signature, template);
    mix.addConstants(builder);
    double[] row = new double[signature.labels().size()];
    for (int d = 0; d < donors.size(); d++) {
      Donor donor = donors.get(d);
      FeatureTable states = donor.model().features().states();
      for (int o = 0; o < states.observations().size(); o++) {
        String observation = donor.rename(states.observations().get(o));
        if (observation != null) {
          Arrays.fill(row, 0);
          for (int k = states.first(o); k < states.end(o); k++) {
            mix.spread(d, states.slot(k), donor.model().weights()[k], row);
          }
          add(observation, row, builder);
        }
      }
    }
    return builder.build(
        Collections.nCopies(signature.columns().size(), new TokenColumn()), Map.of());
  }

  private void add(String observation, double[] row, ModelBuilder builder) {
    // Adding one number to a whole row changes no probability, and this one leaves most zeros.
    double level =
        kept > 0 ? 0 : Arrays.stream(row).sorted().skip(row.length / 2).findFirst().orElse(0);
    // The bar rises with the number of labels, so that the file's size hardly does.
    double least = Math.max(MIN_WEIGHT, Math.sqrt(row.length - kept) / 25);
    for (int label = 0; label < row.length; label++) {
      if (label < kept || Math.abs(row[label] - level) > least) {
        builder.addState(observation, label, (float) (row[label] - level));
      }
    }
  }
}
