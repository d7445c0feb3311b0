package dev.gatebook.rest.outbound.directory.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import java.net.URI;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Where texts go: a gateway, or with a sender, Twilio's Messages API. */
public record SmsService(
        HttpUrl url,
        @Nullable Secret authorization,
        @Nullable String twilioSender) {
    /** The scheme twilio+http is for a stand-in without TLS. Fails on anything malformed. */
    public static SmsService parse(String text) {
        URI uri = URI.create(text);
        String scheme = String.valueOf(uri.getScheme());
        if (uri.getHost() == null
                || uri.getRawFragment() != null
                || uri.getPort() > 65_535
                || !scheme.matches("https?|twilio(\\+http)?")) {
            throw new IllegalArgumentException("no such service");
        }
        String host = uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort());
        String user = uri.getUserInfo();
        Secret basic =
                user == null ? null : new Secret("Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
        if (!scheme.startsWith("twilio")) {
            return new SmsService(
                    new HttpUrl(scheme + "://" + host + uri.getRawPath()
                            + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery())),
                    basic,
                    null);
        }
        String query = String.valueOf(uri.getQuery());
        if (user == null
                || !user.matches("\\w+:.+")
                || !query.matches("from=[^&]+")
                || !uri.getPath().matches("/?")) {
            throw new IllegalArgumentException("no account or sender");
        }
        return new SmsService(
                new HttpUrl((scheme.equals("twilio") ? "https://" : "http://") + host + "/2010-04-01/Accounts/"
                        + user.substring(0, user.indexOf(':')) + "/Messages.json"),
                basic,
                query.substring("from=".length()));
    }

    @Override
    public String toString() {
        return "[SMS service]";
    }
}
