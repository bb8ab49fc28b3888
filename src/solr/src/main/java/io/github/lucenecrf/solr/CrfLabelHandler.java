package io.github.lucenecrf.solr;

import io.github.lucenecrf.internal.field.FieldNames;
import io.github.lucenecrf.solr.internal.field.LabelledText;
import java.io.IOException;
import java.io.StringReader;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;

/**
 * Shows what a {@link CrfTextField} finds in a text: its words with their labels and lemmas, its
 * spans, and its facet values.
 *
 * <pre>{@code
 * <requestHandler name="/labels" class="io.github.lucenecrf.solr.CrfLabelHandler"/>
 *
 * /labels?f=body&text=Michael Jordan joined Nike.
 * }</pre>
 *
 * <p>{@code f} defaults to {@code df}. The text may have up to 100,000 characters.
 */
public final class CrfLabelHandler extends RequestHandlerBase {
  /** The answer takes some hundred bytes a word. */
  private static final int MAX_CHARS = 100_000;

  /** For Solr's plugin loader. */
  public CrfLabelHandler() {}

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    String field = request.getParams().get("f", request.getParams().get(CommonParams.DF, ""));
    // Solr has taken any ${...} in the other copy of the parameters for a macro.
    String[] texts = request.getOriginalParams().getParams("text");
    if (!(request.getSchema().getFieldTypeNoEx(field) instanceof LabelledText type)) {
      throw refusal("f must name a field of the type CrfTextField, not '" + field + "'");
    } else if (texts == null || texts.length != 1) {
      throw refusal("give one text to label, in the parameter 'text'");
    } else if (texts[0].length() > MAX_CHARS) {
      throw refusal(
          "the text has " + texts[0].length() + " characters, and the limit is " + MAX_CHARS);
    }
    type.labeller()
        .describe(
            type.beside(field).charFilters().apply(new StringReader(texts[0])),
            FieldNames.beside(field))
        .forEach(response::add);
  }

  private static SolrException refusal(String message) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, message);
  }

  @Override
  public Name getPermissionName(AuthorizationContext request) {
    return Name.READ_PERM;
  }

  @Override
  public String getDescription() {
    return "The words, labels and spans of a text";
  }
}
