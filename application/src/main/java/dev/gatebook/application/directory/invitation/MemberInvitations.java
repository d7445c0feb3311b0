package dev.gatebook.application.directory.invitation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The open invitations of a tenant's staff or an organization's members: one slot of that chain, with each under its invitee's key. */
@ApplicationService
public final class MemberInvitations {
    public static final Refusal NOT_FOUND =
            Refusal.notFound("invitation_not_found", "There is no such open invitation.");
    private static final int MAX_OPEN = 200;
    private static final TransientRecord<Waiting> SLOT =
            new TransientRecord<>("open_invitations", "open", Waiting.class);

    public record OpenInvitation(
            @StoredAs("id") InvitationId id,
            @StoredAs("email") Email email,
            @StoredAs("role") String role,
            @StoredAs("invited_by") Actor invitedBy,
            @StoredAs("expires_at") Instant expiresAt) {}

    public record Entry(
            @StoredAs("invitation") Personal<OpenInvitation> invitation,
            @StoredAs("secret") Fingerprint secret) {}

    public record Waiting(@StoredAs("entries") List<Entry> entries) {}

    private final TransientRecords transientRecords;
    private final SecretGenerator secrets;
    private final Clock clock;

    public MemberInvitations(TransientRecords transientRecords, SecretGenerator secrets, Clock clock) {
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

    public Mono<List<OpenInvitation>> list(ChainId chain) {
        return entries(chain).mapNotNull(this::ifOpen).collectList();
    }

    public Mono<OpenInvitation> find(ChainId chain, Fingerprint secret) {
        return entries(chain)
                .filter(entry -> entry.secret().matches(secret))
                .mapNotNull(this::ifOpen)
                .next();
    }

    /** The write runs again if they change before its commit. */
    public List<OpenInvitation> read(LedgerTransaction transaction) {
        return open(transaction).map(MemberInvitations::known).toList();
    }

    /** It takes the place of an earlier one to the same address. */
    public void add(LedgerTransaction transaction, OpenInvitation invitation, Owner invitee, Fingerprint secret) {
        List<Entry> others = open(transaction)
                .filter(entry -> !known(entry).email().equals(invitation.email()))
                .toList();
        if (others.size() >= MAX_OPEN) {
            throw Refusal.conflict(
                    "too_many_invitations", "At most " + MAX_OPEN + " invitations can be open at a time.");
        }
        keep(
                transaction,
                Stream.concat(others.stream(), Stream.of(new Entry(new Personal<>(invitee, invitation), secret)))
                        .toList());
    }

    public OpenInvitation take(LedgerTransaction transaction, InvitationId id) {
        return take(transaction, entry -> known(entry).id().equals(id), NOT_FOUND);
    }

    public void spend(LedgerTransaction transaction, Fingerprint secret) {
        take(transaction, entry -> entry.secret().matches(secret), Links.INVALID);
    }

    private OpenInvitation take(LedgerTransaction transaction, Predicate<Entry> which, Refusal otherwise) {
        List<Entry> all = open(transaction).toList();
        Entry taken = all.stream().filter(which).findFirst().orElseThrow(() -> otherwise);
        keep(transaction, all.stream().filter(which.negate()).toList());
        return known(taken);
    }

    private Flux<Entry> entries(ChainId chain) {
        return transientRecords.peek(chain, SLOT).flatMapIterable(Waiting::entries);
    }

    private Stream<Entry> open(LedgerTransaction transaction) {
        return Stream.ofNullable(transaction.transients().read(SLOT))
                .flatMap(waiting -> waiting.entries().stream())
                .filter(entry -> ifOpen(entry) != null);
    }

    private void keep(LedgerTransaction transaction, List<Entry> entries) {
        transaction
                .transients()
                .put(
                        SLOT,
                        new Waiting(entries),
                        entries.stream()
                                .map(entry -> known(entry).expiresAt())
                                .max(Comparator.naturalOrder())
                                .orElse(clock.instant()));
    }

    private @Nullable OpenInvitation ifOpen(Entry entry) {
        OpenInvitation invitation = entry.invitation().value();
        return invitation != null && clock.instant().isBefore(invitation.expiresAt()) ? invitation : null;
    }

    private static OpenInvitation known(Entry entry) {
        return requireNonNull(entry.invitation().value());
    }
}
