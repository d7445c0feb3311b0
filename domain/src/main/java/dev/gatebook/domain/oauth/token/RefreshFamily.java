package dev.gatebook.domain.oauth.token;

import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.FamilyId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** The tokens that descend from one grant. Each refresh token works once, and a second use ends them all. */
public class RefreshFamily {
    @AggregateIdentifier
    @Nullable
    FamilyId id;

    private @Nullable Grant grant;
    private RefreshGeneration generation = new RefreshGeneration(List.of(), List.of(), Instant.EPOCH, Instant.EPOCH);
    private boolean ended;

    RefreshFamily() {}

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    boolean start(StartFamily command) {
        if (grant != null) {
            endForReuse(GrantType.AUTHORIZATION_CODE);
            return false;
        }
        apply(new FamilyStarted(command.familyId(), command.grant(), command.refreshToken(), command.expiresAt()));
        return true;
    }

    @CommandHandler
    RotateFamily.Result rotate(RotateFamily command) {
        if (ended) {
            return RotateFamily.Result.ENDED;
        }
        if (!command.now().isBefore(generation.expiresAt())) {
            return RotateFamily.Result.EXPIRED;
        }
        Optional<RefreshGeneration> next = generation.after(command);
        if (next.isEmpty()) {
            endForReuse(GrantType.REFRESH_TOKEN);
            return RotateFamily.Result.REUSED;
        }
        Grant started = requireNonNull(grant);
        apply(new TokenRefreshed(
                command.familyId(), started.userId(), started.applicationId(), next.get(), command.accessToken()));
        return RotateFamily.Result.ROTATED;
    }

    @CommandHandler
    void revoke(RevokeFamily command) {
        Grant started = requireNonNull(grant);
        if (!ended) {
            apply(new TokenRevoked(started.applicationId(), started.userId(), command.familyId(), null));
        }
    }

    private void endForReuse(GrantType reused) {
        if (!ended) {
            Grant started = requireNonNull(grant);
            apply(new TokenReuseDetected(
                    requireNonNull(id), started.userId(), started.sessionId(), started.applicationId(), reused));
        }
    }

    @EventSourcingHandler
    void on(FamilyStarted event) {
        id = event.familyId();
        grant = event.grant();
        generation = new RefreshGeneration(
                Stream.ofNullable(event.refreshToken()).toList(), List.of(), Instant.EPOCH, event.expiresAt());
    }

    @EventSourcingHandler
    void on(TokenRefreshed event) {
        generation = event.generation();
    }

    @EventSourcingHandler
    void on(TokenReuseDetected event) {
        ended = true;
    }

    @EventSourcingHandler
    void on(TokenRevoked event) {
        ended = true;
    }
}
