package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * Describes a request. Each {@code with…} method returns a copy, and all copies share one {@link HandlingReport}.
 *
 * @param sender null for work that Gatebook does by itself
 * @param network what counts as one sender: an IPv4 address, or the /64 of an IPv6 one
 * @param namesTenant for a public route, whether its tenant was named or is only the default
 */
public record Request(
        String id,
        @Nullable Sender sender,
        @Nullable String network,
        Named named,
        boolean namesTenant,
        @Nullable String acceptLanguage,
        @Nullable Secret captcha,
        HandlingReport report) {

    /** Personal data, stored under its owner's key. */
    public record Sender(
            @StoredAs("ip") @Nullable String ip,
            @StoredAs("user_agent") @Nullable String userAgent,
            @StoredAs("acted_by") @Nullable String actedBy) {}

    /** The session and the device that the request's headers name. */
    public record Named(
            @Nullable String sessionId, @Nullable String deviceId) {}

    public Request(
            String id,
            @Nullable Sender sender,
            @Nullable String network,
            Named named,
            @Nullable String acceptLanguage) {
        this(id, sender, network, named, false, acceptLanguage, null, new HandlingReport());
    }

    /** For work that Gatebook does by itself. */
    public static Request internal(String id) {
        return new Request(id, null, null, new Named(null, null), null);
    }

    /** For work that goes on after the reply. It has the same id and sender, and a report of its own. */
    public Request followUp() {
        return new Request(id, sender, network, named, acceptLanguage);
    }

    /** Names the party that really sent a request whose token acts for a user. */
    public Request withActingParty(String party) {
        Sender acting =
                sender == null ? new Sender(null, null, party) : new Sender(sender.ip(), sender.userAgent(), party);
        return new Request(id, acting, network, named, namesTenant, acceptLanguage, captcha, report);
    }

    public Request withTenantNamed(boolean isNamed) {
        return new Request(id, sender, network, named, isNamed, acceptLanguage, captcha, report);
    }

    public Request withCaptcha(@Nullable Secret token) {
        return new Request(id, sender, network, named, namesTenant, acceptLanguage, token, report);
    }

    /** The signed-in user's own language once it is known, and until then the Accept-Language header. */
    public @Nullable String language() {
        String own = report.userLanguage().get();
        return own == null ? acceptLanguage : own;
    }

    public SessionOrigin sessionOrigin() {
        return sender == null ? new SessionOrigin(null, null) : new SessionOrigin(sender.ip(), sender.userAgent());
    }

    /** Only the id, since the rest is personal and must not reach a log. */
    @Override
    public String toString() {
        return "Request[" + id + "]";
    }
}
