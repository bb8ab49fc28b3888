package io.github.lucenecrf.internal.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestPieceScanner {
  private static List<String> scan(Reader reader) throws IOException {
    PieceScanner scanner = new PieceScanner(PieceScanner.Rules.PLAIN);
    TokenColumn pieces = new TokenColumn();
    List<String> shown = new ArrayList<>();
    for (scanner.reset(reader); scanner.next(); ) {
      pieces.add(scanner.buffer(), scanner.from(), scanner.to());
      shown.add(
          (scanner.separation() == PieceScanner.Separation.PARAGRAPH && pieces.size() > 1
                  ? "¶"
                  : "")
              + pieces.get(pieces.size() - 1));
    }
    return shown;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Don't, I’d've ¦ Don't , I’d've
          Ann's dogs' O'Hara ¦ Ann 's dogs ' O ' Hara
          $1,200.50 at 10:30am. ¦ $ 1,200.50 at 10:30 am .
          (see https://a.org/x_(y)?q=1). ¦ ( see https://a.org/x_(y)?q=1 ) .
          www.a.org, or a.b+c1@d-e.co.uk. ¦ www.a.org , or a.b+c1@d-e.co.uk .
          so...me@a.org @home a@b ¦ so . . . me@a.org @ home a @ b
          见http://a.cn了𠮷2个 ¦ 见 http://a.cn 了 𠮷 2 个
          👩‍👩‍👧👍🏽🇳🇴🇸🇪❤️1️⃣ ¦ 👩‍👩‍👧 👍🏽 🇳🇴 🇸🇪 ❤️ 1️⃣
          e\u0301te\u0301 น้ำ ¦ e\u0301te\u0301 น้ ำ
          """)
  void cutsPieces(String text, String expected) throws IOException {
    assertEquals(expected, String.join(" ", scan(new StringReader(text))));
  }

  @Test
  void blankLinesEndParagraphs() throws IOException {
    assertEquals(
        List.of("a", "b", "¶c", "¶d"), scan(new StringReader("\n\na\r\nb\r\n \r\nc\u2029d\n")));
  }

  @Test
  void neitherBufferEdgesNorLongWordsCutACharacter() throws IOException {
    String text = "x" + "𐐨".repeat(3000) + " a@b.org 3.5".repeat(1000);
    List<String> whole = scan(new StringReader(text));
    assertEquals(text.replace(" ", ""), String.join("", whole));
    assertEquals(1000, Collections.frequency(whole, "a@b.org"));
    assertTrue(
        whole.stream()
            .allMatch(
                piece ->
                    piece.length() <= PieceScanner.MAX_LENGTH
                        && !Character.isLowSurrogate(piece.charAt(0))));
    Reader trickle =
        new FilterReader(new StringReader(text)) {
          @Override
          public int read(char[] buffer, int from, int length) throws IOException {
            return super.read(buffer, from, 1);
          }
        };
    assertEquals(whole, scan(trickle));
  }
}
