package dev.gatebook.application.directory.invitation;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Format 1 kept a chain's open invitations in one transient record. They serve from there until they are closed or expire. */
final class Format1Invitations {
    static final TransientRecord<Waiting> RECORD = new TransientRecord<>("open_invitations", "open", Waiting.class);

    record StoredInvitation(
            @StoredAs("invitation") Personal<OpenInvitation> invitation,
            @StoredAs("secret") Fingerprint secret) {}

    record Waiting(@StoredAs("entries") List<StoredInvitation> entries) {
        List<OpenInvitations.Entry> known() {
            return entries.stream()
                    .flatMap(kept -> Stream.ofNullable(kept.invitation().value())
                            .map(invitation -> new OpenInvitations.Entry(invitation, kept.secret())))
                    .toList();
        }
    }

    private Format1Invitations() {}

    static List<OpenInvitations.Entry> read(LedgerTransaction transaction) {
        Waiting waiting = transaction.transients().read(RECORD);
        return waiting == null ? List.of() : waiting.known();
    }

    static void forget(LedgerTransaction transaction, List<InvitationId> closed) {
        Waiting waiting = transaction.transients().read(RECORD);
        if (waiting != null) {
            Waiting rest = new Waiting(waiting.entries().stream()
                    .filter(kept ->
                            Stream.ofNullable(kept.invitation().value()).anyMatch(open -> !closed.contains(open.id())))
                    .toList());
            rest.known().stream()
                    .map(entry -> entry.invitation().expiresAt())
                    .max(Comparator.naturalOrder())
                    .ifPresentOrElse(
                            last -> transaction.transients().put(RECORD, rest, last),
                            () -> transaction.transients().remove(RECORD));
        }
    }
}
