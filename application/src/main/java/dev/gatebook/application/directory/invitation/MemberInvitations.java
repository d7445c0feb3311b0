package dev.gatebook.application.directory.invitation;

import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.InvitationLink;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/** Loads a chain's {@link OpenInvitations}, for a query or for a write. The caller records the event that opens or closes one. */
@ApplicationService
public final class MemberInvitations {
    private final SentInvitations sent;
    private final TransientRecords transientRecords;
    private final SecretGenerator secrets;
    private final Clock clock;

    public MemberInvitations(
            SentInvitations sent, TransientRecords transientRecords, SecretGenerator secrets, Clock clock) {
        this.sent = sent;
        this.transientRecords = transientRecords;
        this.secrets = secrets;
        this.clock = clock;
    }

    /** The ULID of the chain that a token with this prefix names. */
    public static Optional<String> chainNamedBy(Secret token, String prefix) {
        String start = token.value().substring(0, Math.min(token.value().length(), prefix.length() + Ulid.LENGTH));
        return Ulid.isId(prefix, start) ? Optional.of(start.substring(prefix.length())) : Optional.empty();
    }

    public Secret newToken(String prefix, ChainId chain) {
        return secrets.secret(prefix + chain.value().substring(chain.value().length() - Ulid.LENGTH));
    }

    public Mono<OpenInvitations> of(ChainId chain) {
        return transientRecords
                .peek(chain, Format1Invitations.RECORD)
                .map(Format1Invitations.Waiting::known)
                .defaultIfEmpty(List.of())
                .zipWith(sent.of(chain), this::joined);
    }

    public Mono<OpenInvitation> find(ChainId chain, Fingerprint secret) {
        return of(chain).flatMap(open -> Mono.justOrEmpty(open.withSecret(secret)));
    }

    /** The write runs again if they change before its commit. */
    public OpenInvitations read(LedgerTransaction transaction) {
        SentInvitations.Found found =
                transaction.await(sent.of(transaction.origin().chain()));
        transaction.dependOn(found.version());
        return joined(Format1Invitations.read(transaction), found);
    }

    public InvitationLink offer(
            LedgerTransaction transaction, OpenInvitations open, OpenInvitation invitation, Fingerprint secret) {
        InvitationLink link = open.offer(invitation, secret);
        Format1Invitations.forget(transaction, link.voids());
        return link;
    }

    public OpenInvitation withdraw(LedgerTransaction transaction, InvitationId id) {
        return closing(transaction, read(transaction).require(id));
    }

    public OpenInvitation redeem(LedgerTransaction transaction, Fingerprint secret) {
        return closing(transaction, read(transaction).withSecret(secret).orElseThrow(() -> Links.INVALID));
    }

    private static OpenInvitation closing(LedgerTransaction transaction, OpenInvitation invitation) {
        Format1Invitations.forget(transaction, List.of(invitation.id()));
        return invitation;
    }

    private OpenInvitations joined(List<OpenInvitations.Entry> earlier, SentInvitations.Found found) {
        return new OpenInvitations(
                Stream.concat(earlier.stream(), found.entries().stream()).toList(), clock.instant());
    }
}
