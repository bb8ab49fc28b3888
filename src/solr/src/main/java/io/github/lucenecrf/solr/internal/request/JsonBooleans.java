package io.github.lucenecrf.solr.internal.request;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.common.util.Utils;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.noggit.JSONParser;

/**
 * Puts quotes around the value of {@code inOrder} in JSON requests. Solr refuses a Boolean in any
 * JSON query, before it calls a query parser.
 */
public final class JsonBooleans {
  private static final String KEY = "inOrder";

  private JsonBooleans() {}

  @SuppressWarnings("deprecation") // Solr has no other type for a body
  public static void quoteIn(SolrQueryRequest request) throws IOException {
    if (request.getContentStreams() != null && request instanceof SolrQueryRequestBase settable) {
      List<ContentStream> bodies = new ArrayList<>();
      for (ContentStream body : request.getContentStreams()) {
        boolean json = body.getContentType() != null && body.getContentType().contains("/json");
        bodies.add(
            json
                ? new ContentStreamBase.StringStream(
                    quote(StrUtils.stringFromReader(body.getReader())), "application/json")
                : body);
      }
      settable.setContentStreams(bodies);
    }
    for (Map.Entry<String, String[]> parameter : request.getParams()) {
      String name = parameter.getKey();
      if ((name.equals("json") || name.startsWith("json."))
          && Stream.of(parameter.getValue())
              .anyMatch(value -> value != null && value.contains(KEY))) {
        request.setParams(
            new ModifiableSolrParams(request.getParams())
                .set(
                    name,
                    Stream.of(parameter.getValue())
                        .map(JsonBooleans::quote)
                        .toArray(String[]::new)));
      }
    }
  }

  private static String quote(String json) {
    if (!json.contains(KEY)) {
      return json;
    }
    StringBuilder quoted = new StringBuilder(json);
    JSONParser parser = Utils.getJSONParser(new StringReader(json));
    try {
      boolean afterKey = false;
      for (int event = parser.nextEvent(); event != JSONParser.EOF; event = parser.nextEvent()) {
        if (afterKey && event == JSONParser.BOOLEAN) {
          int end = (int) parser.getPosition() + quoted.length() - json.length();
          quoted.insert(end, '"').insert(end - String.valueOf(parser.getBoolean()).length(), '"');
        }
        afterKey = event == JSONParser.STRING && parser.wasKey() && parser.getString().equals(KEY);
      }
    } catch (IOException | JSONParser.ParseException e) {
      return quoted.toString(); // Solr reports the fault, unless its macros mend it
    }
    return quoted.toString();
  }
}
