package dev.gatebook.application.directory.invitation;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationAccepted;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.InvitationRevoked;
import dev.gatebook.domain.directory.invitation.Invited;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import reactor.core.publisher.Mono;

/** Open invitations to become a user, folded from the events on each read, and what their precondition means. */
public final class InMemoryInvitations implements Invitations {
    private record Row(Invited sent, Invitation invitation) {}

    private final InMemoryLedger ledger;

    public InMemoryInvitations(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(
                InvitationIsOpen.class,
                (chain, wanted) -> first(chain, sent -> sent.invitationId().equals(wanted.id())) != null);
    }

    @Override
    public Mono<Invitation> find(TenantId tenant, InvitationId id) {
        return Mono.fromSupplier(() -> first(tenant, sent -> sent.invitationId().equals(id)));
    }

    @Override
    public Mono<Invitation> bySecret(TenantId tenant, Fingerprint secret) {
        return Mono.fromSupplier(() -> first(tenant, sent -> sent.secret().equals(secret)));
    }

    @Override
    public Mono<Page<Invitation>> list(TenantId tenant, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private Invitation first(ChainId chain, Predicate<Invited> wanted) {
        List<Row> open = new ArrayList<>();
        for (InMemoryLedger.Entry entry : ledger.entries(chain)) {
            DomainEvent any = entry.event();
            if (any instanceof Invited event) {
                open.removeIf(row -> row.sent().contact().equals(event.contact()));
                if (event.email().value() != null) {
                    open.add(new Row(
                            event,
                            new Invitation(
                                    event.invitationId(),
                                    event.email().value(),
                                    event.roles(),
                                    event.inviter(),
                                    entry.at(),
                                    event.expiresAt())));
                }
            } else if (any instanceof InvitationAccepted event) {
                open.removeIf(row -> row.sent().invitationId().equals(event.invitationId()));
            } else if (any instanceof InvitationRevoked event) {
                open.removeIf(row -> row.sent().invitationId().equals(event.invitationId()));
            } else if (any instanceof UserDeleted event) {
                open.removeIf(row -> event.identifiers().contains(row.sent().contact()));
            }
        }
        return open.stream()
                .filter(row -> wanted.test(row.sent()))
                .map(Row::invitation)
                .findFirst()
                .orElse(null);
    }
}
