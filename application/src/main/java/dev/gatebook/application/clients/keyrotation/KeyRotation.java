package dev.gatebook.application.clients.keyrotation;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.key.PublishedKey;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.application.tenancy.key.SigningKeyGenerator;
import dev.gatebook.domain.clients.client.TokenLifetimes;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The new key signs at once. Earlier keys stay published until the last token that they could have signed expires. */
@ApplicationService
public final class KeyRotation {
    public static final int MAX_KEYS = 50;

    /** With {@code revokePrevious}, for a key that has leaked, every earlier signed token stops working. */
    public record Terms(
            @Nullable String algorithm, @Nullable Boolean revokePrevious) {}

    public record KeyView(
            String kid,
            SigningAlgorithm algorithm,
            State state,
            Instant createdAt,
            @Nullable Instant expiresAt) {
        static KeyView of(PublishedKey key) {
            return new KeyView(
                    key.key().kid(),
                    key.key().algorithm(),
                    key.expiresAt() == null ? State.ACTIVE : State.RETIRED,
                    key.createdAt(),
                    key.expiresAt());
        }
    }

    public enum State implements Choice {
        ACTIVE,
        RETIRED
    }

    private final Ledger ledger;
    private final SigningKeyGenerator generator;
    private final Clock clock;

    public KeyRotation(Ledger ledger, SigningKeyGenerator generator, Clock clock) {
        this.ledger = ledger;
        this.generator = generator;
        this.clock = clock;
    }

    /** Newest first. */
    public List<KeyView> list(RequestContext context) {
        return context.tenant().keys().stream()
                .filter(key -> key.verifiesAt(clock.instant()))
                .map(KeyView::of)
                .toList();
    }

    public Mono<KeyView> rotate(RequestContext context, Terms terms) {
        context.caller().authorityOverCredentials();
        SigningAlgorithm algorithm = terms.algorithm() == null
                ? context.tenant().signingKey().algorithm()
                : Choice.parse(SigningAlgorithm.class, "algorithm", terms.algorithm());
        boolean revoking = Boolean.TRUE.equals(terms.revokePrevious());
        if (!revoking && list(context).size() >= MAX_KEYS) {
            throw Refusal.conflict(
                    "too_many_keys",
                    "A tenant publishes at most " + MAX_KEYS
                            + " keys. Wait for one to expire, or set revoke_previous.");
        }
        return ledger.write(context.origin(), transaction -> {
            SigningKey key = generator.generate(algorithm);
            Instant now = clock.instant();
            key.install(
                    transaction,
                    revoking
                            ? Instant.EPOCH
                            : now.plus(TokenLifetimes.LONGEST_SIGNED).plus(Duration.ofMinutes(1)));
            return KeyView.of(new PublishedKey(key, now, null));
        });
    }
}
