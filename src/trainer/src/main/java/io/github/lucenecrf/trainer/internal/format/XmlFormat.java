package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A root, an element for each text, and in that an element for each span. If no word stands outside
 * the spans, it is parserator's format: each is a word, and neighbours of one name are one span.
 */
final class XmlFormat {
  private static final Pattern START =
      Pattern.compile("\\s*+<(\\?xml|!--|!DOCTYPE|[\\w:.-]++(\\s++[\\w:]++=[^<>]*+)?>\\s*+<)");
  private static final int TEXT = 2;
  private static final int SPAN = 3;
  private static final String SHAPE =
      "XML is read if it has a root, in that an element for each text, and in those an element for each span";

  private XmlFormat() {}

  static boolean detect(String text) {
    return START.matcher(text).lookingAt() && text.contains("</") && !text.contains("<END>");
  }

  static Corpus read(Reading reading) throws IOException {
    List<Passage> passages = passages(reading);
    if (passages.stream().allMatch(passage -> passage.spans().isEmpty())) {
      throw reading.fault(1, "no span is marked. %s", SHAPE);
    } else if (!passages.stream().allMatch(XmlFormat::isAllSpans)) {
      return reading.cut(Format.XML, passages, true);
    } else if (passages.stream().noneMatch(XmlFormat::hasSpacesBetween)
        && passages.stream()
                .map(p -> p.spans().stream().map(Span::type).toList())
                .distinct()
                .count()
            == 1) {
      throw reading.fault(
          1, "this looks like a table in XML, since all records have the same fields. %s", SHAPE);
    }
    SentenceCollector collector = new SentenceCollector(reading.file, Format.XML);
    for (Passage passage : passages) {
      collector.addWords(joinNeighbours(passage));
    }
    Corpus corpus = collector.finish(List.of("word", "label"), -1);
    if (reading.reader.tokenizer == null
        && corpus.counts(0).keySet().stream().anyMatch(word -> word.matches(".+,"))) {
      reading.note(
          "its words keep their commas; a --tokenizer such as en-token-2 cuts them as an analyzer will");
    }
    return corpus;
  }

  private static List<Passage> passages(Reading reading) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    List<Passage> passages = new ArrayList<>();
    MarkedText text = new MarkedText();
    int line = 1;
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(
              new StringReader(
                  reading.file.text().replaceFirst("^(\\s*+)<\\?xml\\s[^>]*+>", "$1")));
      for (int depth = 0; xml.hasNext(); ) {
        xml.next();
        line = xml.getLocation().getLineNumber();
        if (xml.isStartElement()) {
          if (++depth > SPAN || xml.getLocalName().equalsIgnoreCase("html")) {
            throw new IllegalArgumentException(
                "<" + xml.getLocalName() + "> does not fit. " + SHAPE);
          } else if (depth == SPAN) {
            text.open(type(xml));
          }
        } else if (xml.isEndElement() && depth-- == SPAN) {
          text.close();
        } else if (xml.isEndElement() && depth == TEXT - 1) {
          passages.add(text.finish(line));
          text = new MarkedText();
        } else if (xml.isCharacters() && depth >= TEXT) {
          text.append(xml.getText());
        } else if (xml.isCharacters() && !xml.isWhiteSpace()) {
          throw new IllegalArgumentException("text stands in the root. " + SHAPE);
        }
      }
    } catch (XMLStreamException e) {
      throw reading.fault(
          e.getLocation() == null ? line : Math.max(1, e.getLocation().getLineNumber()),
          "this is not valid XML: %s",
          String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    } catch (IllegalArgumentException | MissingResourceException e) {
      throw reading.fault(line, "%s", e.getMessage());
    }
    return passages;
  }

  /** As in {@code <ENAMEX TYPE="PERSON">}, or else the element's name. */
  private static String type(XMLStreamReader xml) {
    return IntStream.range(0, xml.getAttributeCount())
        .filter(i -> xml.getAttributeLocalName(i).matches("(?i)type|label"))
        .mapToObj(xml::getAttributeValue)
        .findFirst()
        .orElse(xml.getLocalName());
  }

  private static List<String> between(Passage passage) {
    List<String> between = new ArrayList<>();
    int from = 0;
    for (Span span : passage.spans()) {
      between.add(passage.text().substring(from, span.start()));
      from = span.end();
    }
    between.add(passage.text().substring(from));
    return between;
  }

  private static boolean isAllSpans(Passage passage) {
    return between(passage).stream()
        .flatMapToInt(String::codePoints)
        .noneMatch(Character::isLetterOrDigit);
  }

  private static boolean hasSpacesBetween(Passage passage) {
    return between(passage).contains(" ");
  }

  private static Passage joinNeighbours(Passage passage) {
    MarkedText joined = new MarkedText();
    List<Span> words = passage.spans();
    List<String> between = between(passage);
    IntPredicate goesOn =
        i ->
            i > 0
                && i < words.size()
                && between.get(i).isBlank()
                && words.get(i - 1).type().equals(words.get(i).type());
    for (int i = 0; i < words.size(); i++) {
      joined.append(between.get(i) + " ");
      if (!goesOn.test(i)) {
        joined.open(words.get(i).type());
      }
      joined.append(passage.text().substring(words.get(i).start(), words.get(i).end()) + " ");
      if (!goesOn.test(i + 1)) {
        joined.close();
      }
    }
    joined.append(between.get(words.size()));
    return joined.finish(passage.line());
  }
}
