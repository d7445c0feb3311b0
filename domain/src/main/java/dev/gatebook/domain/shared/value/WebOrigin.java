package dev.gatebook.domain.shared.value;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** A scheme, host and port, written as a browser sends it in the Origin header. */
public record WebOrigin(String value) implements Value {
    public static WebOrigin parse(String field, String text) {
        try {
            URI uri = new URI(Input.line(field, text, 255).toLowerCase(Locale.ROOT));
            boolean secure = "https".equals(uri.getScheme());
            if ((secure || "http".equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getRawUserInfo() == null
                    && uri.getRawQuery() == null
                    && uri.getRawFragment() == null
                    && uri.getPort() <= 65_535
                    && (uri.getRawPath().isEmpty() || uri.getRawPath().equals("/"))) {
                boolean usualPort = uri.getPort() == -1 || uri.getPort() == (secure ? 443 : 80);
                return new WebOrigin(uri.getScheme() + "://" + uri.getHost() + (usualPort ? "" : ":" + uri.getPort()));
            }
        } catch (URISyntaxException notAUri) {
            // Refused below.
        }
        throw Refusal.invalid(field, "takes an origin such as https://app.example.com, with no path or wildcard");
    }
}
