package dev.gatebook.application.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.testing.Samples;
import dev.gatebook.domain.directory.user.CreateUser;
import dev.gatebook.domain.directory.user.DeleteUser;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.VerifiedContacts;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;

/** A new, active tenant on the ledger under test. */
public abstract class LedgerProbe {
    static final Refusal UNMET = Refusal.conflict("unmet", "The precondition does not hold.");

    final Ledger ledger;
    final TransientRecords transients;
    final Vault vault;
    final TenantId tenant;
    final OrganizationId organization;
    final Set<Class<?>> seenToHold = new HashSet<>();
    final Set<Class<?>> seenToFail = new HashSet<>();

    protected LedgerProbe(
            Ledger ledger, TransientRecords transients, Vault vault, TenantId tenant, OrganizationId organization) {
        this.ledger = ledger;
        this.transients = transients;
        this.vault = vault;
        this.tenant = tenant;
        this.organization = organization;
    }

    /** As they are stored, oldest first. */
    protected abstract List<InMemoryLedger.Entry> entries(ChainId chain);

    /** The subjects of the queued jobs of a kind that nothing runs. It may remove them. */
    protected abstract List<String> takeJobs(ChainId chain, JobKind kind);

    Origin origin() {
        return Origin.ofSystem(Samples.id("req_"), tenant);
    }

    <T> T write(Function<LedgerTransaction, T> work) {
        return ledger.write(origin(), work).block();
    }

    void run(Consumer<LedgerTransaction> work) {
        ledger.run(origin(), work).block();
    }

    void send(Command command) {
        run(transaction -> transaction.send(command));
    }

    void record(DomainEvent event) {
        run(transaction -> transaction.record(event));
    }

    <E> List<E> events(Class<E> type) {
        return entries(tenant).stream()
                .map(InMemoryLedger.Entry::event)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    UserId user(Profile profile, VaultRef password) {
        return write(transaction -> createUser(transaction, profile, password));
    }

    UserId user() {
        return write(LedgerProbe::createUser);
    }

    static UserId createUser(LedgerTransaction transaction) {
        return createUser(transaction, Samples.profile(UUID.randomUUID() + "@example.com", null, null), null);
    }

    void delete(UserId user) {
        send(new DeleteUser(user, DeletionMode.NORMAL, null, value -> new Fingerprint("name"), false));
    }

    void holds(Precondition... preconditions) {
        for (Precondition precondition : preconditions) {
            assertThat(isMet(precondition)).as("%s holds", precondition).isTrue();
            seenToHold.add(precondition.getClass());
        }
    }

    void fails(Precondition... preconditions) {
        for (Precondition precondition : preconditions) {
            assertThat(isMet(precondition)).as("%s holds", precondition).isFalse();
            seenToFail.add(precondition.getClass());
        }
    }

    private boolean isMet(Precondition precondition) {
        return ledger.run(origin(), transaction -> transaction.require(precondition, UNMET))
                .thenReturn(true)
                .onErrorReturn(UNMET::equals, false)
                .block();
    }

    private static UserId createUser(LedgerTransaction transaction, Profile profile, VaultRef password) {
        UserId user = new UserId(Samples.id(UserId.PREFIX));
        transaction.vault().createKeyFor(user);
        transaction.send(new CreateUser(
                user, profile, UserState.ACTIVE, VerifiedContacts.NOTHING, password, false, UserSource.ADMIN));
        return user;
    }
}
