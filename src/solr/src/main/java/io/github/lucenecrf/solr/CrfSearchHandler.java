package io.github.lucenecrf.solr;

import io.github.lucenecrf.solr.internal.capture.CaptureComponent;
import io.github.lucenecrf.solr.internal.highlight.LabelHighlightComponent;
import io.github.lucenecrf.solr.internal.request.JsonBooleans;
import io.github.lucenecrf.solr.internal.request.RequestNotes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/**
 * Solr's search handler, with what a query parser cannot do for {@code {!crf}}: captures, exact
 * marks from every highlighter, and {@code "inOrder": false} in a JSON request. It takes all of
 * that handler's settings, and answers other requests as it does.
 *
 * <pre>{@code
 * <requestHandler name="/select" class="io.github.lucenecrf.solr.CrfSearchHandler"/>
 * }</pre>
 */
public final class CrfSearchHandler extends SearchHandler {
  private final SearchComponent captures = new CaptureComponent();
  private @Nullable SearchComponent highlights;

  /** For Solr's plugin loader. */
  public CrfSearchHandler() {}

  @Override
  public void inform(SolrCore core) {
    super.inform(core);
    highlights = new LabelHighlightComponent(core);
  }

  @Override
  public List<SearchComponent> getComponents() {
    List<SearchComponent> all = new ArrayList<>();
    for (SearchComponent component : super.getComponents()) {
      if (highlights != null && component.getClass() == HighlightComponent.class) {
        all.add(highlights);
      }
      all.add(component);
    }
    all.add(captures);
    return all;
  }

  @Override
  public void handleRequest(SolrQueryRequest request, SolrQueryResponse response) {
    try {
      JsonBooleans.quoteIn(request);
    } catch (IOException e) {
      response.setException(
          new SolrException(
              SolrException.ErrorCode.BAD_REQUEST, "cannot read the request's body", e));
      return;
    }
    RequestNotes.of(request).handled = true;
    super.handleRequest(request, response);
  }
}
