package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A client that sends what a user's curl would. */
record Http(String base) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  static final ObjectMapper JSON = new ObjectMapper();

  /** A server's answer. */
  record Reply(int status, String body) {
    JsonNode json() throws IOException {
      assertEquals(2, status / 100, body);
      return JSON.readTree(body);
    }

    void fails(int expectedStatus, String expected) {
      assertEquals(expectedStatus, status, body);
      assertTrue(body.contains(expected), body);
    }
  }

  Http at(String path) {
    return new Http(base + path);
  }

  Reply send(String method, String path, String type, byte[] body)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        CLIENT.send(
            HttpRequest.newBuilder(URI.create(base + path))
                .timeout(Duration.ofMinutes(2))
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), response.body());
  }

  /** Each parameter is {@code name=value}. */
  Reply ask(String path, String... parameters) throws IOException, InterruptedException {
    return send(
        "POST",
        path,
        "application/x-www-form-urlencoded; charset=UTF-8",
        Stream.of(parameters)
            .map(pair -> pair.split("=", 2))
            .map(pair -> pair[0] + "=" + URLEncoder.encode(pair[1], StandardCharsets.UTF_8))
            .collect(Collectors.joining("&"))
            .getBytes(StandardCharsets.UTF_8));
  }

  /** A string is JSON with single quotes for double ones. */
  Reply post(String path, Object json) throws IOException, InterruptedException {
    return send("POST", path, json);
  }

  Reply send(String method, String path, Object json) throws IOException, InterruptedException {
    return send(
        method,
        path,
        "application/json",
        json instanceof String text
            ? text.replace('\'', '"').getBytes(StandardCharsets.UTF_8)
            : JSON.writeValueAsBytes(json));
  }

  void add(Object documents) throws IOException, InterruptedException {
    post("/update?commit=true", documents).json();
  }

  /** Adds texts whose ids are their places in the list. */
  void addTexts(List<String> texts) throws IOException, InterruptedException {
    add(
        IntStream.range(0, texts.size())
            .mapToObj(i -> Map.of("id", String.valueOf(i), "text", texts.get(i)))
            .toList());
  }

  /** The ids of the hits, best first. */
  List<String> ranked(String query, String... more) throws IOException, InterruptedException {
    return ask(
            "/select",
            Stream.concat(Stream.of(more), Stream.of("q=" + query, "fl=id", "rows=10000"))
                .toArray(String[]::new))
        .json()
        .at("/response/docs")
        .findValuesAsText("id");
  }

  /** The ids of the hits, sorted and separated by spaces. */
  String find(String query, String... more) throws IOException, InterruptedException {
    return ranked(query, more).stream().sorted().collect(Collectors.joining(" "));
  }

  /** A stored field as JSON without its quotes; empty if the document lacks it. */
  String stored(String id, String field) throws IOException, InterruptedException {
    return ask("/select", "q={!term f=id}" + id)
        .json()
        .at("/response/docs/0/" + field)
        .toString()
        .replace("\"", "");
  }

  /** The counts, the rows and the limits reached, as JSON without its quotes. */
  String captures(String query, String... more) throws IOException, InterruptedException {
    JsonNode reply =
        ask(
                "/select",
                Stream.concat(Stream.of(more), Stream.of("q=" + query, "crf.capture=true"))
                    .toArray(String[]::new))
            .json();
    return (reply.get("crf_captures")
            + " "
            + reply.get("crf_rows")
            + " "
            + reply.get("crf_limits_reached"))
        .replace("\"", "");
  }

  String facet(String field, String query) throws IOException, InterruptedException {
    return ask("/select", "q=" + query, "facet=true", "facet.mincount=1", "facet.field=" + field)
        .json()
        .at("/facet_counts/facet_fields/" + field)
        .toString()
        .replace("\"", "");
  }
}
