package dev.gatebook.domain.clients.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Duration;

/** How long an application's tokens last, in seconds. */
public record TokenLifetimes(
        @StoredAs("access_token") int accessToken,
        @StoredAs("id_token") int idToken,
        @StoredAs("refresh_token") int refreshToken,
        @StoredAs("reuse_grace") int reuseGrace) {
    /** No signed token lasts longer, so a retired key is needed for no longer. */
    public static final Duration LONGEST_SIGNED = Duration.ofDays(30);

    private static final int DAY = 86_400;

    static TokenLifetimes parse(ApplicationForm form) {
        int longest = (int) LONGEST_SIGNED.toSeconds();
        return new TokenLifetimes(
                Input.between("access_token_ttl_s", requireNonNullElse(form.accessTokenTtlS(), 3600), 1, longest),
                Input.between("id_token_ttl_s", requireNonNullElse(form.idTokenTtlS(), 3600), 1, longest),
                Input.between(
                        "refresh_token_ttl_s", requireNonNullElse(form.refreshTokenTtlS(), 14 * DAY), 1, 3650 * DAY),
                Input.between("refresh_reuse_grace_s", requireNonNullElse(form.refreshReuseGraceS(), 0), 0, 60));
    }

    EntryData describe() {
        return EntryData.of("access_token_ttl_s", accessToken)
                .and("id_token_ttl_s", idToken)
                .and("refresh_token_ttl_s", refreshToken)
                .and("refresh_reuse_grace_s", reuseGrace);
    }
}
