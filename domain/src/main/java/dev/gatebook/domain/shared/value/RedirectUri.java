package dev.gatebook.domain.shared.value;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;
import java.util.regex.Pattern;

/** Where a browser may be sent with a code or a token. */
public record RedirectUri(String value) implements Value {
    private static final Set<String> LOOPBACK_HOSTS = Set.of("127.0.0.1", "[::1]", "localhost");
    private static final Pattern LOOPBACK_PORT =
            Pattern.compile("^(http://(?:127\\.0\\.0\\.1|\\[::1])):\\d{1,5}(?=$|[/?])");

    /** Takes https, http on loopback and, for native apps, a scheme in reverse domain form (RFC 8252, section 7). */
    public static RedirectUri parse(String field, String text, boolean nativeApp) {
        if (text.contains("*")) {
            throw Refusal.invalid("wildcard_uri_forbidden", field, "must not contain a wildcard");
        }
        if (text.length() > 2000 || !US_ASCII.newEncoder().canEncode(text)) {
            throw refuse(field, "takes ASCII URIs of at most 2000 characters");
        }
        URI uri;
        try {
            uri = new URI(text);
        } catch (URISyntaxException notAUri) {
            throw refuse(field, "has a malformed URI");
        }
        String scheme = requireNonNullElse(uri.getScheme(), "");
        if (uri.getRawFragment() != null || uri.getRawUserInfo() != null) {
            throw refuse(field, "takes no fragment and no user name in a URI");
        }
        boolean allowed = switch (scheme) {
            case "https" -> uri.getHost() != null;
            case "http" -> uri.getHost() != null && LOOPBACK_HOSTS.contains(uri.getHost());
            default -> nativeApp && scheme.contains(".") && !uri.isOpaque();
        };
        if (!allowed) {
            throw refuse(
                    field,
                    "takes https URIs, http ones on loopback and, for native applications, a scheme such as com.example.app:/");
        }
        return new RedirectUri(text);
    }

    /** An exact match, except that a loopback IP address may come with any port (RFC 8252, section 7.3). */
    public boolean admits(String requested) {
        return value.equals(requested) || withoutLoopbackPort(value).equals(withoutLoopbackPort(requested));
    }

    /** The URI with these encoded parameters after any that it has. */
    public String withQuery(String parameters) {
        return value + (value.contains("?") ? "&" : "?") + parameters;
    }

    private static String withoutLoopbackPort(String uri) {
        return LOOPBACK_PORT.matcher(uri).replaceFirst("$1");
    }

    private static Refusal refuse(String field, String complaint) {
        return Refusal.invalid("redirect_uri_invalid", field, complaint);
    }
}
