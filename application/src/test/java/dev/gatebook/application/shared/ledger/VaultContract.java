package dev.gatebook.application.shared.ledger;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** The part of {@link LedgerContract} about secrets and erasure. */
public abstract class VaultContract {
    static final Instant FAR_OFF = Instant.parse("2999-01-01T00:00:00Z");
    private static final Secret FIRST = new Secret("first");
    private static final Secret SECOND = new Secret("second");

    /** A stored record with a personal part. */
    public record Note(
            @StoredAs("plain") String plain,
            @StoredAs("personal") Personal<String> personal) {}

    protected abstract LedgerProbe newTenant();

    @Test
    void aSecretIsKeptReplacedAndDestroyed() {
        LedgerProbe probe = newTenant();
        VaultRef ref = probe.write(transaction -> transaction.vault().keep(Owner.TENANT, FIRST));
        probe.run(transaction -> transaction.vault().keepUnlessKept(ref, Owner.TENANT, SECOND));
        assertThat(reveal(probe, ref)).isEqualTo(FIRST);
        assertThat(probe.vault.reveal(probe.organization, ref).block()).isNull();

        probe.run(transaction -> transaction.vault().replace(ref, Owner.TENANT, SECOND));
        assertThat(reveal(probe, ref)).isEqualTo(SECOND);

        probe.run(transaction -> transaction.vault().destroy(ref));
        probe.run(transaction -> transaction.vault().replace(ref, Owner.TENANT, FIRST));
        assertThat(reveal(probe, ref)).isNull();
    }

    @Test
    void destroyingAnOwnersSecretsKeepsTheKeyAndOthersSecrets() {
        LedgerProbe probe = newTenant();
        Owner owner = Owner.user(probe.user());
        VaultRef own = probe.write(transaction -> transaction.vault().keep(owner, FIRST));
        VaultRef other = probe.write(transaction -> transaction.vault().keep(Owner.TENANT, SECOND));

        probe.run(transaction -> transaction.vault().destroySecretsOf(owner));

        assertThat(reveal(probe, own)).isNull();
        assertThat(reveal(probe, other)).isEqualTo(SECOND);
        assertThat(probe.events(UserCreated.class).get(0).profile().value()).isNotNull();
    }

    @Test
    void destroyingAKeyErasesItsOwnersEventsRecordsAndSecrets() {
        LedgerProbe probe = newTenant();
        Owner erased = Owner.user(probe.user());
        probe.user();
        VaultRef secret = probe.write(transaction -> transaction.vault().keep(erased, FIRST));
        put(probe, "note", erased);
        assertThat(note(probe, "note").personal().value()).isEqualTo("private");

        probe.run(transaction -> transaction.vault().destroyKey(erased));

        assertThat(probe.events(UserCreated.class))
                .extracting(event -> event.profile().value() == null)
                .containsExactly(true, false);
        assertThat(note(probe, "note")).isEqualTo(new Note("public", Personal.erased()));
        assertThat(reveal(probe, secret)).isNull();
    }

    @Test
    void anErasedUserGetsNoNewKey() {
        LedgerProbe probe = newTenant();
        Owner erased = Owner.user(probe.user());
        probe.run(transaction -> transaction.vault().destroyKey(erased));

        put(probe, "late", erased);

        assertThat(note(probe, "late").personal().value()).isNull();
        assertRefused(
                "user_not_found",
                () -> probe.write(transaction -> transaction.vault().keep(erased, FIRST)));
    }

    @Test
    void anIdentifiersNewKeyDoesNotOpenWhatItsOldOneSealed() {
        LedgerProbe probe = newTenant();
        Owner name = Owner.identifier(new Fingerprint("name"));
        put(probe, "before", name);
        probe.run(transaction -> transaction.vault().destroyKey(name));
        put(probe, "after", name);

        assertThat(note(probe, "before").personal().value()).isNull();
        assertThat(note(probe, "after").personal().value()).isEqualTo("private");
    }

    @Test
    void aFingerprintIsStableAndDiffersByValueAndByChain() {
        LedgerProbe probe = newTenant();
        Fingerprint first =
                probe.write(transaction -> transaction.vault().fingerprints().of(FIRST));

        probe.run(transaction -> {
            assertThat(transaction.vault().fingerprints().of(FIRST)).isEqualTo(first);
            assertThat(transaction.vault().fingerprints().of(SECOND)).isNotEqualTo(first);
            assertThat(transaction.on(probe.organization).vault().fingerprints().of(FIRST))
                    .isNotEqualTo(first);
        });
    }

    private static Secret reveal(LedgerProbe probe, VaultRef ref) {
        return probe.vault.reveal(probe.tenant, ref).block();
    }

    private static void put(LedgerProbe probe, String key, Owner owner) {
        probe.run(transaction -> transaction
                .transients()
                .put(recordOf(key), new Note("public", new Personal<>(owner, "private")), FAR_OFF));
    }

    private static Note note(LedgerProbe probe, String key) {
        return probe.transients.peek(probe.tenant, recordOf(key)).block();
    }

    private static TransientRecord<Note> recordOf(String key) {
        return new TransientRecord<>("contract_note", key, Note.class);
    }
}
