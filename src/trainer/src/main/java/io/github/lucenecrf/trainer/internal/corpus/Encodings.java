package io.github.lucenecrf.trainer.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out a file's encoding. Any bytes decode as Windows-1252 and most as GB18030, so those two
 * are taken only if the result reads like a Western language or like Chinese. Anything else is
 * refused.
 */
public final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset CHINESE = Charset.forName("GB18030");

  private static final String WESTERN_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœ";
  private static final String WESTERN_MARKS = "‘’“”„–—…•·€£¥¢°±§©®™«»¡ªº½¼¾²×´\u00a0\u00ad";

  /** About a third of any Chinese text, simplified or traditional, and little of a misread one. */
  private static final String COMMON_CHINESE =
      "，。、的一是不了在人有我他这這个個们們中来來上大为為和国國地到以说說时時要就出会會可也你对對生能而子那得于於着下自之年过過发發后後作里用道行所然家种事成方多经么去法学學如都同现当没动面起看定天分还进好小部其些主理心她本前开但因只从想实日月北京市海文很";

  private Encodings() {}

  /** The encoding that a byte-order mark declares. */
  public static Optional<Charset> marked(byte[] bytes) {
    int start = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
    if (bytes.length >= 4 && (start == 0xFFFE0000 || start == 0x0000FEFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    } else if (start >>> 16 == 0xFFFE || start >>> 16 == 0xFEFF) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return start >>> 8 == 0xEFBBBF ? Optional.of(UTF_8) : Optional.empty();
  }

  public static Charset detect(String name, byte[] bytes, Consumer<String> notices)
      throws IOException {
    int badLine = firstBadLine(bytes, UTF_8);
    if (badLine == 0) {
      return UTF_8;
    }
    List<Charset> plausible = new ArrayList<>();
    for (Charset wide : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      if (firstBadLine(bytes, wide) == 0
          && new String(bytes, wide)
                      .chars()
                      .filter(c -> c == '\n' || c == '\r' || c == ' ' || c == '\t')
                      .count()
                  * 200
              > bytes.length) {
        plausible.add(wide);
      }
    }
    if (plausible.isEmpty() && !isMostlyUtf8(bytes)) {
      if (firstBadLine(bytes, WESTERN) == 0 && readsAsWestern(new String(bytes, WESTERN))) {
        plausible.add(WESTERN);
      }
      if (firstBadLine(bytes, CHINESE) == 0 && readsAsChinese(new String(bytes, CHINESE))) {
        plausible.add(CHINESE);
      }
    }
    if (plausible.size() != 1) {
      throw TextFile.fault(
          name,
          badLine,
          "this is not UTF-8 text, and its encoding is not clear. Name it with --encoding"
              + " (such as windows-1252, windows-1251, GB18030, Big5 or Shift_JIS), or save the file as UTF-8.");
    }
    notices.accept(
        name + ": not UTF-8; read as " + plausible.get(0) + " (--encoding names another)");
    return plausible.get(0);
  }

  /** The first line that does not decode or holds a NUL, from 1; or 0 if there is none. */
  static int firstBadLine(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 13);
    for (int line = 1; ; out.clear()) {
      CoderResult result = decoder.decode(in, out, true);
      char[] chars = out.array();
      for (int i = 0; i < out.position(); i++) {
        if (chars[i] == 0) {
          return line;
        }
        line += chars[i] == '\n' ? 1 : 0;
      }
      if (!result.isOverflow()) {
        return result.isError() ? line : 0;
      }
    }
  }

  /** A damaged UTF-8 file, or one in two encodings, must not be read as something else. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long bad = text.chars().filter(c -> c == 0xFFFD).count();
    return text.chars().filter(c -> c >= 0x80).count() - bad >= bad;
  }

  private static boolean readsAsWestern(String text) {
    int special = 0;
    int odd = 0;
    Set<Character> letters = new HashSet<>();
    for (Matcher run = Pattern.compile("[^\\x00-\\x7F]+").matcher(text); run.find(); ) {
      String lower = run.group().toLowerCase(Locale.ROOT);
      boolean afterLetter = run.start() > 0 && Character.isLetter(text.charAt(run.start() - 1));
      boolean inWord =
          afterLetter || (run.end() < text.length() && Character.isLetter(text.charAt(run.end())));
      for (int i = 0; i < lower.length(); i++) {
        char c = lower.charAt(i);
        special++;
        if (WESTERN_LETTERS.indexOf(c) >= 0) {
          letters.add(c);
          odd += lower.length() > (inWord ? 3 : 1) ? 1 : 0;
        } else {
          // Other code pages put letters where this one has signs.
          boolean known = WESTERN_MARKS.indexOf(c) >= 0 || (c == '¿' && !afterLetter);
          odd +=
              !known
                      || (c > 0xA0 && c <= 0xFF && lower.length() > 1 && !inWord)
                      || (afterLetter && "±½¼¾ªº".indexOf(c) >= 0)
                  ? 1
                  : 0;
        }
      }
    }
    boolean czech =
        letters.containsAll(Set.of('ø', 'ì')); // ř and ě, which no Western language mixes
    return odd * 50 <= special && !(czech && special * 100 > text.length());
  }

  private static boolean readsAsChinese(String text) {
    long special = text.chars().filter(c -> c >= 0x80).count();
    return text.chars().filter(c -> COMMON_CHINESE.indexOf(c) >= 0).count() * 6 >= special;
  }
}
