package io.github.lucenecrf.internal.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.template.Spelling;
import io.github.lucenecrf.internal.template.View;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The short cuts must agree with Unicode, or a released tokenizer would cut otherwise. */
class TestScripts {
  private static List<Integer> misfits(IntPredicate shortCut, UnicodeScript... scripts) {
    return IntStream.range(0, 0x10000)
        .filter(shortCut)
        .filter(c -> !Character.isLetter(c) || !Set.of(scripts).contains(UnicodeScript.of(c)))
        .boxed()
        .toList();
  }

  @Test
  void aFunctionKeepsWhatItSaysThatItKeeps() {
    for (char c = 0; c < Character.MAX_VALUE; c++) {
      for (Spelling function : Spelling.values()) {
        if (function.keeps(Spelling.kindsOf(new char[] {c}, 0, 1))) {
          assertEquals(String.valueOf(c), new View(0, List.of(function)).of(String.valueOf(c)));
        }
      }
    }
  }

  @Test
  void europeanLettersAndKanaAreLettersOfTheirScripts() {
    assertEquals(
        List.of(), misfits(Scripts::isEuropeanLetter, UnicodeScript.LATIN, UnicodeScript.CYRILLIC));
    assertEquals(
        List.of((int) 'ー'),
        misfits(Scripts::isKana, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA));
  }
}
