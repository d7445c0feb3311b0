package dev.gatebook.application.oauth.token;

import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The families that have ended, for gateways that check tokens by themselves. Times are in epoch seconds. */
@ApplicationService
public final class RevocationList {
    private static final int LIMIT = 50_000;

    public record Range(long from, long to) {}

    public record Revoked(List<FamilyId> revokedTokens, Range timeRange, long accessTokenExpiry) {}

    private final Families families;
    private final Applications applications;
    private final Clock clock;

    public RevocationList(Families families, Applications applications, Clock clock) {
        this.families = families;
        this.applications = applications;
        this.clock = clock;
    }

    /** A list that is cut short ends at an earlier time, from which the caller goes on. */
    public Mono<Revoked> since(RequestContext context, @Nullable String from) {
        if (from != null && !from.matches("\\d{1,11}")) {
            throw Refusal.invalid("from", "must be a time in epoch seconds");
        }
        long now = clock.instant().getEpochSecond();
        return applications.longestAccessToken(context.tenantId()).flatMap(lifetime -> {
            long start = from == null ? now - lifetime.toSeconds() : Long.parseLong(from);
            return families.endedSince(context.tenantId(), Instant.ofEpochSecond(start), LIMIT)
                    .map(ended -> new Revoked(
                            ended.stream().map(Families.Ended::id).toList(),
                            new Range(
                                    start,
                                    ended.size() < LIMIT
                                            ? now
                                            : Math.min(
                                                    now,
                                                    ended.get(ended.size() - 1)
                                                                    .at()
                                                                    .getEpochSecond()
                                                            + 1)),
                            lifetime.toSeconds()));
        });
    }
}
