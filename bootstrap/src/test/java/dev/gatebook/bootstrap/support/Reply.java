package dev.gatebook.bootstrap.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.util.MultivaluedMapUtils;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import java.net.URI;
import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;

/** An HTTP reply. */
public record Reply(HttpResponse<String> response) {
    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public JsonNode json() {
        return Http.JSON.readTree(body());
    }

    public JsonNode data() {
        return json().path("data");
    }

    /** The text at a JSON pointer, or null. */
    public String text(String pointer) {
        JsonNode node = json().at(pointer);
        return node.isMissingNode() || node.isNull() ? null : node.asString();
    }

    public String id() {
        return text("/data/id");
    }

    /** The error code, in the management body or the OAuth one. */
    public String error() {
        return json().path("error").isObject() ? text("/error/code") : text("/error");
    }

    /** A parameter of the Location header's query, or null. */
    public String redirected(String name) {
        assertThat(header("Location"))
                .as("a redirect, not %s %s", status(), body())
                .isNotNull();
        return MultivaluedMapUtils.getFirstValue(
                URLUtils.parseParameters(URI.create(header("Location")).getRawQuery()), name);
    }

    public Reply expect(int status) {
        assertThat(status()).as("%s answered %s", response.request(), body()).isEqualTo(status);
        return this;
    }

    public Reply expect(int status, String error) {
        assertThat(expect(status).error()).as(body()).isEqualTo(error);
        return this;
    }
}
