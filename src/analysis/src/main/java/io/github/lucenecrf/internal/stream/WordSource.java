package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.scan.Spacing;
import java.io.IOException;
import java.io.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Tokenizer;

/**
 * Our tokenizer's words, as the taggers behind it see them. It has the JDK's types alone, since the
 * tokenizer may be another class loader's copy of ours, as when Solr nodes share a JVM.
 */
public interface WordSource {
  /** Moves to the next word; false at the end of the text. */
  boolean next() throws IOException;

  /** Holds the word at {@code [from, from + length)}. */
  char[] chars();

  int from();

  int length();

  /** The word's offset in the text that char filters gave. */
  int start();

  int end();

  int sentence();

  /** The {@link Spacing} before the word. */
  int spacing();

  /** From an offset in that text to one in the original. */
  int correct(int offset);

  /** Runs this at each word from now on, whoever moves to it. */
  void onEachWord(Runnable listener);

  /** Reads each later text through what this makes of it, and leaves out none of its words. */
  void readThrough(UnaryOperator<Reader> tap);

  /**
   * The source of a tokenizer of another copy of our class, which keeps it in the field "source".
   */
  static WordSource ofCopy(Tokenizer tokenizer) {
    try {
      Class<?> type = tokenizer.getClass();
      Object source =
          MethodHandles.privateLookupIn(type, MethodHandles.lookup())
              .unreflectVarHandle(type.getDeclaredField("source"))
              .get(tokenizer);
      InvocationHandler calls =
          (proxy, method, arguments) -> {
            try {
              return source
                  .getClass()
                  .getMethod(method.getName(), method.getParameterTypes())
                  .invoke(source, arguments);
            } catch (InvocationTargetException e) {
              throw Objects.requireNonNull(e.getCause());
            }
          };
      return (WordSource)
          Proxy.newProxyInstance(
              WordSource.class.getClassLoader(), new Class<?>[] {WordSource.class}, calls);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "the tokenizer crf and crfTag come from different versions of the plugin; install one",
          e);
    }
  }
}
