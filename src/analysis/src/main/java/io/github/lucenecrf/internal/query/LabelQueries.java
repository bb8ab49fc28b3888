package io.github.lucenecrf.internal.query;

import io.github.lucenecrf.internal.format.LayerUse;
import io.github.lucenecrf.internal.syntax.QuerySyntax;
import io.github.lucenecrf.internal.syntax.Written;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Turns the text of one label query into a Lucene query. Each of its sequences may match in any of
 * the fields, and the best one scores.
 */
public final class LabelQueries {
  private static final int MAX_FIELDS = 64;
  private static final int MAX_SLOP = 1_000_000;
  private static final int MAX_TERMS = 512;
  private static final int MAX_LABELS = 64;

  private final List<LabelField> fields;
  private final Nearness nearness;
  private final Function<Sequence, Query> finder;
  private final List<Sequence> made = new ArrayList<>();

  private LabelQueries(
      List<LabelField> fields, Nearness nearness, Function<Sequence, Query> finder) {
    this.fields = fields;
    this.nearness = nearness;
    this.finder = finder;
  }

  /**
   * A faulty query, or a field that cannot answer it, is an {@link IllegalArgumentException}.
   *
   * @param finder makes the query for a sequence
   */
  public static Query parse(
      String text, List<LabelField> fields, Nearness nearness, Function<Sequence, Query> finder)
      throws IOException {
    Written written = QuerySyntax.parse(text);
    if (nearness.slop() < 0 || nearness.slop() > MAX_SLOP) {
      throw new IllegalArgumentException(
          "slop must be from 0 to " + MAX_SLOP + ", not " + nearness.slop());
    }
    QuerySyntax.limit(fields.size(), "fields", MAX_FIELDS, "");
    LabelQueries queries = new LabelQueries(fields, nearness, finder);
    try {
      Query query = queries.of(written);
      if (query == null) {
        return new MatchNoDocsQuery("the analyzer removed every word");
      } else if (queries.made.size() > 1) {
        new IndexSearcher(new MultiReader()).rewrite(query); // which counts its clauses
      }
      return query;
    } catch (IndexSearcher.TooManyClauses e) {
      throw new IllegalArgumentException(
          "the query's sequences in all its fields make more than Lucene's limit of "
              + IndexSearcher.getMaxClauseCount()
              + " clauses; search fewer fields, or list words as (a|b|c)",
          e);
    }
  }

  /** Null if the analyzers removed every word. Such a part is left out, as Lucene's parsers do. */
  private @Nullable Query of(Written written) throws IOException {
    BooleanQuery.Builder parts = new BooleanQuery.Builder();
    if (written instanceof Written.Any any) {
      return add(parts, any.parts(), BooleanClause.Occur.SHOULD) ? parts.build() : null;
    } else if (written instanceof Written.All all) {
      boolean wanted = add(parts, all.wanted(), BooleanClause.Occur.MUST);
      add(parts, all.unwanted(), BooleanClause.Occur.MUST_NOT);
      return wanted ? parts.build() : null;
    }
    return inAnyField((Written.Run) written);
  }

  private boolean add(BooleanQuery.Builder builder, List<Written> parts, BooleanClause.Occur occur)
      throws IOException {
    boolean added = false;
    for (Written part : parts) {
      Query query = of(part);
      if (query != null) {
        builder.add(query, occur);
        added = true;
      }
    }
    return added;
  }

  private @Nullable Query inAnyField(Written.Run run) throws IOException {
    if (!nearness.inOrder()) {
      QuerySyntax.limit(
          run.steps().size(),
          "clauses in a sequence",
          Nearness.MAX_UNORDERED,
          " with inOrder=false");
      if (run.steps().stream().anyMatch(step -> step.gap().max() > 0)) {
        throw new IllegalArgumentException(
            "the query has a gap, which needs inOrder=true; out of order, use slop");
      }
    }
    List<Query> queries = new ArrayList<>();
    for (LabelField field : fields) {
      Sequence sequence = field.sequence(run, nearness);
      count(sequence);
      if (!sequence.clauses().isEmpty()) {
        Query one =
            finder.apply(
                field.layers().contains(LayerUse.LEMMAS) ? sequence.withLemmas() : sequence);
        queries.add(field.boost() == 1 ? one : new BoostQuery(one, field.boost()));
      }
    }
    return queries.isEmpty()
        ? null
        : queries.size() == 1 ? queries.get(0) : new DisjunctionMaxQuery(queries, 0);
  }

  private void count(Sequence sequence) {
    made.add(sequence);
    List<Sequence> own =
        made.stream().filter(other -> other.field().equals(sequence.field())).toList();
    if (own.stream().flatMap(Sequence::phrases).flatMap(Phrase::terms).count() > MAX_TERMS) {
      throw new IllegalArgumentException(
          "the query has more than " + MAX_TERMS + " terms after analysis; shorten it");
    }
    QuerySyntax.limit(
        own.stream().flatMap(Sequence::alternatives).filter(one -> one.label() != null).count(),
        "or more labels",
        MAX_LABELS,
        "");
  }
}
