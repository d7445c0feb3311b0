package dev.gatebook.domain.protection.threat;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.shared.value.VaultRef;
import org.jspecify.annotations.Nullable;

/**
 * A list of address ranges, and what a request from one of them meets. The ranges themselves are in the vault.
 *
 * @param error why the last refresh failed, if it did
 */
public record ThreatFeed(
        @StoredAs("id") FeedId id,
        @StoredAs("name") String name,
        @StoredAs("response") Response response,
        @StoredAs("url") @Nullable HttpUrl url,
        @StoredAs("list") VaultRef list,
        @StoredAs("contents") Contents contents,
        @StoredAs("error") @Nullable String error) {

    public static final Refusal NOT_FOUND = Refusal.notFound("threat_feed_not_found", "There is no such threat feed.");
    public static final int MAX_RANGES = 250_000;

    public static final Refusal BLOCKED = Refusal.forbidden(
                    "address_blocked", "Sign-in from this network is not allowed.")
            .shownAs(Text.of("refusal.address_blocked"));

    public enum Response implements Choice {
        BLOCK,
        CAPTCHA,
        MFA
    }

    public record Contents(
            @StoredAs("ranges") int ranges,
            @StoredAs("digest") Fingerprint digest) {}

    ThreatFeed with(Contents now, @Nullable String failure) {
        return new ThreatFeed(id, name, response, url, list, now, failure);
    }
}
