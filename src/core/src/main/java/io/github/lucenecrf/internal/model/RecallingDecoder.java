package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.template.Template;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scores a sequence only if its best labels are not among the {@link RecentPaths}. */
public final class RecallingDecoder implements Decoder {
  private final Decoder scorer;
  private final int[] readColumns;
  private final RecentPaths recent;

  private TokenColumn[] columns = new TokenColumn[0];
  private boolean scored;

  /** The columns must stay as they are until the last question about them. */
  public RecallingDecoder(Decoder scorer, Template template, RecentPaths recent) {
    this.scorer = scorer;
    // A network reads the words, whatever its template does.
    readColumns =
        Stream.concat(Stream.of(0), template.columns().stream())
            .distinct()
            .mapToInt(c -> c)
            .toArray();
    this.recent = recent;
  }

  @Override
  public void read(TokenColumn[] sequence) {
    columns = sequence;
    scored = false;
  }

  private Decoder scored() {
    if (!scored) {
      scorer.read(columns);
      scored = true;
    }
    return scorer;
  }

  @Override
  public void bestPath(@Nullable LabelMask @Nullable [] masks, int[] path) {
    int length = columns[0].size();
    long key = recent.seed;
    for (int column : readColumns) {
      long[] fingerprints = columns[column].fingerprints();
      for (int t = 0; t < length; t++) {
        key = Fingerprint.extend(key, fingerprints[t]);
      }
    }
    for (int t = 0; masks != null && t < length; t++) {
      LabelMask mask = masks[t];
      key = mask == null ? key : Fingerprint.extend(Fingerprint.extend(key, t), mask.fingerprint());
    }
    key = Fingerprint.mix(key);
    if (!recent.recall(key, length, path)) {
      scored().bestPath(masks, path);
      recent.keep(key, length, path);
    }
  }

  @Override
  public Lattice scores() {
    return scored().scores();
  }

  @Override
  public Marginals marginals(@Nullable LabelMask @Nullable [] masks) {
    return scored().marginals(masks);
  }
}
