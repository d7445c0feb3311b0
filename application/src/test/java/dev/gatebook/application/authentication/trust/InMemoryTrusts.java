package dev.gatebook.application.authentication.trust;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.domain.authentication.trust.DeviceTrust;
import dev.gatebook.domain.authentication.trust.DeviceTrustChanged;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/** Trusted devices, folded from the events on each read, and what their precondition means. */
public final class InMemoryTrusts implements StoredTrusts {
    private final InMemoryLedger ledger;

    public InMemoryTrusts(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(
                Unchanged.class,
                (chain, wanted) -> wanted.equals(Unchanged.since(wanted.user(), fold(chain, wanted.user()))));
    }

    @Override
    public Mono<List<DeviceTrust>> of(TenantId tenant, UserId user) {
        return Mono.fromSupplier(() -> fold(tenant, user));
    }

    private List<DeviceTrust> fold(ChainId chain, UserId user) {
        List<DeviceTrust> trusts = new ArrayList<>();
        for (DomainEvent any : ledger.events(chain, DomainEvent.class)) {
            if (any instanceof DeviceTrustChanged event && event.userId().equals(user)) {
                trusts.removeIf(trust -> event.ended().contains(trust.device().id()));
                Stream.ofNullable(event.trust().value()).forEach(trusts::add);
            } else if (any instanceof UserDeleted event && event.userId().equals(user)) {
                trusts.clear();
            }
        }
        return trusts;
    }
}
