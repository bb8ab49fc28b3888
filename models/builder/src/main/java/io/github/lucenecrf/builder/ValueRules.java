package io.github.lucenecrf.builder;

import io.github.lucenecrf.internal.span.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Labels dates, times, money and percentages by rule, for a model to learn from. The patterns see
 * words with one space between each two. A date with its time of day is one DATE.
 */
final class ValueRules {
  private static final String WORD_NUMBER =
      "(?i:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|thirteen|fourteen|fifteen"
          + "|sixteen|seventeen|eighteen|nineteen|twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred)";
  private static final String NUMBER =
      "(?:\\.?\\d[\\d.,]*|" + WORD_NUMBER + "(?:(?: | ?- ?)" + WORD_NUMBER + ")*)";
  private static final String RANGE = NUMBER + "(?: ?[-–] ?" + NUMBER + ")?";
  private static final String SCALE =
      "(?: ?-? ?(?i:thousand|million|billion|trillion|lakh|crore|bn|mn|tn|m|k|b))";
  private static final String CODE =
      "(?:USD|EUR|GBP|JPY|CNY|RMB|CAD|AUD|NZD|CHF|INR|HKD|SGD|SEK|NOK|DKK|ZAR|BRL|RUB|KRW|MXN)";
  private static final String SIGN =
      "(?:(?:(?:US|U\\.S\\.|GB|AU|NZ|HK|CA|NT|[ACRS]|"
          + CODE
          + ") ?)?[$£€¥₹₩₽]|"
          + CODE
          + "|Rs ?\\.?)";
  private static final String CURRENCY =
      "(?:(?:(?:US|U\\.S\\.|Canadian|Australian|Swiss|Japanese|British) )?"
          + "(?i:dollars?|euros?|yen|yuan|rupees|pesos|francs|roubles|rubles|kronor|kroner|cents?|pence"
          + "|pounds sterling|bucks|lire|dinars|dirhams|shillings|guilders)|[€£]|"
          + CODE
          + ")";
  private static final String MONEY =
      SIGN
          + " ?(?=[\\d.])"
          + RANGE
          + SCALE
          + "?(?: "
          + CURRENCY
          + ")?"
          + "|(?:"
          + RANGE
          + SCALE
          + "?|(?:an?|half a)"
          + SCALE
          + ") ?"
          + CURRENCY
          + "|"
          + RANGE
          + " [mb]illion pounds";
  private static final String PERCENT =
      "(?:[+−] ?)?" + RANGE + " ?(?:%|(?i:per ?cent|pct|percentage points?))";

  private static final String HALF_DAY = " ?(?i:[ap] ?\\.? ?m(?: ?\\.(?= ))?|[ap]\\.m\\.)";
  private static final String ZONE =
      "(?: ?[-+] ?\\d{4})?(?: (?:\\( )?(?:UTC|GMT|Z|BST|CES?T|AE[SD]T|IST|JST|[ECMP][SD]?T)(?: \\))?| (?:local|Eastern|Pacific) [Tt]ime)?";
  private static final String CLOCK =
      "(?:[0-2]?\\d(?::[0-5]\\d){1,2}(?:"
          + HALF_DAY
          + ")?|[01]?\\d(?:\\.[0-5]\\d)?"
          + HALF_DAY
          + "|"
          + NUMBER
          + " o ?['’] ?clock|\\d{4}(?= (?:UTC|GMT)))"
          + ZONE;
  private static final String WEEKDAY = "(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)days?";
  private static final String DAYTIME = "(?:morning|afternoon|evening|night)";
  private static final String TIME =
      CLOCK
          + "|(?i:noon|midnight|midday|tonight|last night|this (?:afternoon|evening))|(?:"
          + WEEKDAY
          + "|(?i:yesterday|tomorrow)) "
          + DAYTIME;

  private static final String MONTH =
      "(?:January|February|March|April|May|June|July|August|September|October|November|December)";
  private static final String ANY_MONTH =
      "(?:" + MONTH + "|(?:Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sept?|Oct|Nov|Dec)(?: ?\\.)?)";
  private static final String DAY = "[0-3]?\\d(?: ?(?:st|nd|rd|th))?";
  private static final String YEAR = "(?:1\\d|20)\\d\\d";
  private static final String PART = "(?:(?i:early|late|mid)(?: | ?- ?))?";
  private static final String UNIT = "(?:day|week|weekend|month|quarter|year|decade|century)";
  private static final String SEASON = "(?:spring|summer|autumn|fall|winter)";
  private static final String COUNT = "(?:" + NUMBER + "|(?i:an?|a few|few|several|many))";
  private static final String NTH = "(?:first|second|third|fourth|last|final)";
  private static final String NEAR =
      "(?i:this|last|next) (?:" + UNIT + "|" + SEASON + "|" + MONTH + "|" + WEEKDAY + ")";
  private static final String CALENDAR =
      "(?:(?:"
          + WEEKDAY
          + "|Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?: ,)? )?(?:"
          + ANY_MONTH
          + " "
          + DAY
          + "(?: ?[-–] ?"
          + DAY
          + ")?(?:(?: ,)? "
          + YEAR
          + ")?"
          + "|"
          + DAY
          + "(?: of)? "
          + ANY_MONTH
          + "(?:(?: ,)? "
          + YEAR
          + ")?"
          + "|\\d\\d? ?/ ?\\d\\d? ?/ ?(?:\\d\\d){1,2}|[0-3]?\\d\\.[01]?\\d\\."
          + YEAR
          + "|"
          + YEAR
          + " ?[-/] ?[01]\\d ?[-/] ?[0-3]\\d)";
  private static final List<String> DATES =
      List.of(
          CALENDAR + "(?:(?: at| ?T)? ?" + CLOCK + ")?",
          PART + ANY_MONTH + "(?: of| ,)? " + YEAR,
          "(?:[Tt]he )?"
              + PART
              + "(?:"
              + YEAR
              + " ?['’]? ?s|\\d\\d? ?(?:st|nd|rd|th)(?: | ?- ?)century|\\p{Ll}+(?:eenth|tieth) century)",
          "(?:[Tt]he )?(?:"
              + NTH
              + "(?: | ?- ?)(?:quarter|half)|end|beginning|start|"
              + SEASON
              + ") of (?:"
              + YEAR
              + "|the "
              + UNIT
              + "|"
              + NEAR
              + "|"
              + MONTH
              + ")",
          "[Tt]he " + NTH + " quarter|Q[1-4](?: " + YEAR + ")?|fiscal (?:year )?" + YEAR,
          "[Tt]he (?:past|last|next|previous|following|coming) (?:" + COUNT + " )?" + UNIT + "s?",
          "(?:(?i:earlier|later|early|late) )?" + NEAR,
          COUNT + " " + UNIT + "s? (?:ago|later|earlier)",
          "\\d{1,4} (?:BCE?|AD|CE)|AD \\d{1,4}",
          "(?<!(?:[Ss]ections?|[Rr]oom|[Pp]art|Act|No\\.|§|#|\\dd) )"
              + PART
              + "(?:1[5-9]|20|(?<=(?:[Ii]n|of|[Bb]y|until) )1[0-4])\\d\\d"
              + "(?! (?!and|or|to|in|at|on|by|as|is|was|with|when|has)\\p{Ll}+(?:s|ft|km|m|people) )",
          PART
              + "(?!May (?:I|we|you|be|the|\\p{Lu}))(?<!\\p{Lu}\\p{Ll}{3,9} (?=May|April|June|March))"
              + MONTH,
          WEEKDAY + "|(?i:today|yesterday|tomorrow|this morning|that (?:day|year))");

  private static final Pattern IS_TIME = Pattern.compile(TIME);

  /** The longest match at a word wins, and of those the first. */
  private static final List<Map.Entry<String, Pattern>> RULES =
      Stream.concat(
              Stream.of(rule("MONEY", MONEY), rule("PERCENT", PERCENT), rule("TIME", TIME)),
              DATES.stream().map(date -> rule("DATE", date)))
          .toList();

  private ValueRules() {}

  private static Map.Entry<String, Pattern> rule(String type, String pattern) {
    return Map.entry(type, Pattern.compile("(?:" + pattern + ")(?!\\S)"));
  }

  /** For a corpus whose DATE is any time at all, and that has no other values. */
  static Rows complete(Rows sentence) {
    Rows result = sentence.copy();
    for (Span span : sentence.spans()) {
      if (IS_TIME.matcher(String.join(" ", sentence.words(span))).matches()) {
        result.label(span.start(), span.end(), "TIME");
      }
    }
    for (Span span : label(sentence).spans()) {
      if (span.type().equals("MONEY") || span.type().equals("PERCENT")) {
        result.label(span.start(), span.end(), span.type());
      }
    }
    return result;
  }

  static Rows label(Rows sentence) {
    Rows result = sentence.copy();
    List<String> words = sentence.words();
    result.label(0, words.size(), "");
    String text = String.join(" ", words);
    int[] starts = new int[words.size() + 1];
    for (int t = 0; t < words.size(); t++) {
      starts[t + 1] = starts[t] + words.get(t).length() + 1;
    }
    List<Matcher> matchers =
        RULES.stream()
            .map(rule -> rule.getValue().matcher(text).useTransparentBounds(true))
            .toList();
    for (int t = 0, end; t < words.size(); t = Math.max(end, t + 1)) {
      end = t;
      for (int r = 0; r < matchers.size(); r++) {
        Matcher match = matchers.get(r).region(starts[t], text.length());
        int reach = match.lookingAt() ? Arrays.binarySearch(starts, match.end() + 1) : -1;
        if (reach > end) {
          end = reach;
          result.label(t, end, RULES.get(r).getKey());
        }
      }
    }
    return result;
  }
}
