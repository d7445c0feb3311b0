package dev.gatebook.rest.outbound.directory.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Secret;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Where mail goes.
 *
 * @param authorities a PEM file of certificates to trust instead of the JDK's
 */
public record SmtpServer(
        String host,
        int port,
        Security security,
        @Nullable String user,
        Secret password,
        @Nullable Path authorities) {
    private static final Pattern URL = Pattern.compile(
            "(?<scheme>smtps?)://(?:(?<user>[^:/]+?)(?::(?<password>.*))?@)?(?<host>\\[[0-9A-Fa-f:.]+]|[A-Za-z0-9._-]+)(?::(?<port>\\d{1,5}))?/?(?:\\?(?<options>[^@]*))?");
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    public enum Security {
        TLS,
        STARTTLS,
        STARTTLS_IF_OFFERED,
        NONE
    }

    /** Fails with an {@link IllegalArgumentException} that holds no part of the URL. */
    public static SmtpServer parse(String url) {
        Matcher parts = URL.matcher(url);
        require(parts.matches());
        Map<String, String> options = new HashMap<>(UriComponentsBuilder.newInstance()
                .query(parts.group("options"))
                .build()
                .getQueryParams()
                .toSingleValueMap());
        boolean tls = parts.group("scheme").equals("smtps");
        String host = parts.group("host");
        Security security = tls
                ? Security.TLS
                : switch (requireNonNullElse(
                        options.remove("starttls"), LOOPBACK.contains(host) ? "optional" : "required")) {
                    case "required" -> Security.STARTTLS;
                    case "optional" -> Security.STARTTLS_IF_OFFERED;
                    case "off" -> Security.NONE;
                    default -> throw new IllegalArgumentException();
                };
        String authorities = options.remove("ca");
        int port = Integer.parseInt(requireNonNullElse(parts.group("port"), tls ? "465" : "587"));
        require(options.isEmpty() && port >= 1 && port <= 65_535);
        return new SmtpServer(
                host.replaceAll("[\\[\\]]", ""),
                port,
                security,
                parts.group("user") == null ? null : decode(parts.group("user")),
                new Secret(decode(requireNonNullElse(parts.group("password"), ""))),
                authorities == null ? null : Path.of(decode(authorities)));
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException();
        }
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }
}
