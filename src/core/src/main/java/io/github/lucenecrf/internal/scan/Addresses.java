package io.github.lucenecrf.internal.scan;

import io.github.lucenecrf.internal.characters.Scripts;

/** Recognises URLs and e-mail addresses. No rule looks at or past {@code limit}. */
public final class Addresses {
  private static final int MAX_MAILBOX = 64;

  private Addresses() {}

  /** Whether a whole word is one. */
  public static boolean isOne(char[] text, int from, int to) {
    int at = from + 1;
    while (at < to && Scripts.formsRuns(text[at])) {
      at++;
    }
    return end(text, from, at, to) == to;
  }

  /** The end of the address that opens with the piece {@code [from, at)}, or -1 if none does. */
  static int end(char[] text, int from, int at, int limit) {
    if (at + 2 >= limit || text[at] <= ' ' || !Scripts.formsRuns(text[from])) {
      return -1;
    }
    boolean www =
        at - from == 3
            && text[at] == '.'
            && (text[from] | 0x20) == 'w'
            && text[from + 1] == text[from + 2]
            && (text[from + 1] | 0x20) == 'w'
            && Scripts.formsRuns(text[at + 1]);
    if (www || (text[at] == ':' && text[at + 1] == '/' && text[at + 2] == '/')) {
      return endOfUrl(text, at, limit);
    }
    while (at < Math.min(limit, from + MAX_MAILBOX) && inMailbox(text, at)) {
      at++;
    }
    return at < limit && text[at] == '@' ? endOfHost(text, at + 1, limit) : -1;
  }

  private static boolean inMailbox(char[] text, int at) {
    return Scripts.formsRuns(text[at])
        || ("._+-%".indexOf(text[at]) >= 0 && text[at] != text[at - 1]);
  }

  /** Stops before the punctuation, and any unmatched bracket, that the sentence put after it. */
  private static int endOfUrl(char[] text, int at, int limit) {
    int end = -1;
    for (int depth = 0; at < limit; at++) {
      char c = text[at];
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth < 0 || (c < 0x7F ? c <= ' ' || "<>\"".indexOf(c) >= 0 : !Scripts.formsRuns(c))) {
        break;
      }
      end = ".,;:!?'([*".indexOf(c) < 0 ? at + 1 : end;
    }
    return end;
  }

  private static int endOfHost(char[] text, int from, int limit) {
    int end = -1;
    boolean dotted = false;
    for (int at = from; at < limit; at++) {
      if (Scripts.formsRuns(text[at])) {
        end = dotted && Character.isLetter(text[at]) ? at + 1 : end;
      } else if (text[at] == '.' && at > from && text[at - 1] != '.') {
        dotted = true;
      } else if (text[at] != '-') {
        break;
      }
    }
    return end;
  }
}
