package dev.gatebook.persistence.shared.ledger;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Fingerprints;
import dev.gatebook.application.shared.ledger.VaultChanges;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.vault.VaultKey;
import java.util.Optional;

/** One chain's part of the vault, as a draft changes it. */
record DraftVault(Draft draft, ChainId chain, IdGenerator ids) implements VaultChanges {
    @Override
    public Fingerprints fingerprints() {
        return draft.key(KeyName.fingerprintsOf(chain))::fingerprint;
    }

    @Override
    public void createKeyFor(UserId user) {
        draft.createKey(KeyName.of(chain, Owner.user(user)));
    }

    @Override
    public VaultRef keep(Owner owner, Secret secret) {
        VaultRef ref = new VaultRef(ids.next("vsc_"));
        keepUnlessKept(ref, owner, secret);
        return ref;
    }

    @Override
    public void keepUnlessKept(VaultRef ref, Owner owner, Secret secret) {
        VaultKey key = Optional.ofNullable(draft.keyOf(chain, owner)).orElseThrow(() -> Owner.NO_SUCH_USER);
        byte[] sealed = key.seal(ref, secret);
        draft.append.change(
                chain,
                sql -> sql.add(
                        "INSERT INTO vault_secrets VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        chain,
                        ref,
                        key.id(),
                        sealed));
    }

    @Override
    public void replace(VaultRef ref, Owner owner, Secret secret) {
        VaultKey key = draft.keyOf(chain, owner);
        if (key != null) {
            byte[] sealed = key.seal(ref, secret);
            draft.append.change(
                    chain,
                    sql -> sql.add(
                            "UPDATE vault_secrets SET sealed = ? WHERE chain_id = ? AND id = ?", sealed, chain, ref));
        }
    }

    @Override
    public void destroyKey(Owner owner) {
        draft.append.change(
                chain,
                sql -> sql.add(
                        "DELETE FROM vault_keys WHERE chain_id = ? AND kind = ? AND owner = ?",
                        chain,
                        owner.kind(),
                        owner.name()));
    }

    @Override
    public void destroySecretsOf(Owner owner) {
        draft.append.change(
                chain,
                sql -> sql.add(
                        "DELETE FROM vault_secrets WHERE chain_id = ? AND key_id = (SELECT id FROM vault_keys WHERE chain_id = ? AND kind = ? AND owner = ?)",
                        chain,
                        chain,
                        owner.kind(),
                        owner.name()));
    }

    @Override
    public void destroy(VaultRef secret) {
        draft.append.change(
                chain, sql -> sql.add("DELETE FROM vault_secrets WHERE chain_id = ? AND id = ?", chain, secret));
    }
}
