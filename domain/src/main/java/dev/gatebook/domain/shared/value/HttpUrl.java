package dev.gatebook.domain.shared.value;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** A URL that Gatebook calls on a tenant's behalf. */
public record HttpUrl(String value) implements Value {
    public static @Nullable HttpUrl parseOptional(String field, @Nullable String text) {
        String url = Input.optionalLine(field, text, 2000);
        if (url == null) {
            return null;
        }
        try {
            URI uri = new URI(url);
            if (("https".equals(uri.getScheme()) || "http".equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= 65_535
                    && uri.getRawUserInfo() == null
                    && uri.getRawFragment() == null) {
                return new HttpUrl(uri.toASCIIString());
            }
        } catch (URISyntaxException notAUri) {
            // Refused below.
        }
        throw Refusal.invalid(field, "must be an http or https URL with no user name and no fragment");
    }

    /** Whether secrets may travel to it: by https, or within this machine. */
    public boolean keepsSecrets() {
        return value.startsWith("https:") || URI.create(value).getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]");
    }

    public HttpUrl requireKeepsSecrets(String field) {
        if (!keepsSecrets()) {
            throw Refusal.invalid(field, "must be an https URL, unless it is on loopback");
        }
        return this;
    }
}
