package dev.gatebook.domain.directory.invitation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The open invitations of one tenant's staff, or of one organization. An address has one at a time, and each serves once. */
public final class OpenInvitations {
    private static final int MAX_OPEN = 200;

    public record Entry(OpenInvitation invitation, Fingerprint secret) {}

    /** An event that sends a link. */
    public interface Opening {
        InvitationId invitationId();

        /** Null if the event has no link, or its invitee is erased. */
        default @Nullable Entry entry() {
            InvitationLink link = link();
            Email address = email().value();
            return link == null || address == null
                    ? null
                    : new Entry(
                            new OpenInvitation(
                                    invitationId(),
                                    address,
                                    requireNonNull(role()).value(),
                                    link.invitedBy(),
                                    link.expiresAt()),
                            link.secret());
        }

        Personal<Email> email();

        @Nullable
        Choice role();

        /** Null in revision 1, whose links were not kept in the ledger. */
        @Nullable
        InvitationLink link();
    }

    /** An event by which an invitation is accepted or withdrawn. */
    public interface Closing {
        @Nullable
        InvitationId invitationId();
    }

    private final List<Entry> entries;

    /** Those that have expired are left out. */
    public OpenInvitations(List<Entry> sent, Instant now) {
        this.entries = sent.stream()
                .filter(entry -> now.isBefore(entry.invitation().expiresAt()))
                .toList();
    }

    public List<OpenInvitation> all() {
        return entries.stream().map(Entry::invitation).toList();
    }

    public List<OpenInvitation> to(Email address) {
        return all().stream()
                .filter(invitation -> invitation.email().equals(address))
                .toList();
    }

    public OpenInvitation require(InvitationId id) {
        return all().stream()
                .filter(invitation -> invitation.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Invitation.NOT_FOUND);
    }

    public Optional<OpenInvitation> withSecret(Fingerprint secret) {
        return entries.stream()
                .filter(entry -> entry.secret().matches(secret))
                .map(Entry::invitation)
                .findFirst();
    }

    /** How many are open once the address has been invited. */
    public int countWith(Email address) {
        return entries.size() - to(address).size() + 1;
    }

    public InvitationLink offer(OpenInvitation invitation, Fingerprint secret) {
        if (countWith(invitation.email()) > MAX_OPEN) {
            throw Refusal.conflict(
                    "too_many_invitations", "At most " + MAX_OPEN + " invitations can be open at a time.");
        }
        return new InvitationLink(
                secret,
                invitation.invitedBy(),
                invitation.expiresAt(),
                to(invitation.email()).stream().map(OpenInvitation::id).toList());
    }
}
