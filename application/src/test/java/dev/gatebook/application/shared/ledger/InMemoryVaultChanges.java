package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.Map;
import java.util.UUID;

/** One chain's part of the vault, as a draft changes it. */
record InMemoryVaultChanges(InMemoryDraft draft, ChainId chain) implements VaultChanges {
    @Override
    public Fingerprints fingerprints() {
        return InMemoryLedger.fingerprints(chain);
    }

    @Override
    public void createKeyFor(UserId user) {
        draft.newKeys.add(Map.entry(chain, Owner.user(user)));
        draft.change(chain, state -> state.userKeys.add(Owner.user(user)));
    }

    @Override
    public VaultRef keep(Owner owner, Secret secret) {
        VaultRef ref = new VaultRef("vsc_" + UUID.randomUUID());
        keepUnlessKept(ref, owner, secret);
        return ref;
    }

    @Override
    public void keepUnlessKept(VaultRef ref, Owner owner, Secret secret) {
        if (!hasKey(owner)) {
            throw Owner.NO_SUCH_USER;
        }
        draft.change(chain, state -> state.secrets.putIfAbsent(ref, new InMemoryChain.Kept(owner, secret)));
    }

    @Override
    public void replace(VaultRef ref, Owner owner, Secret secret) {
        if (hasKey(owner)) {
            draft.change(chain, state -> state.secrets.replace(ref, new InMemoryChain.Kept(owner, secret)));
        }
    }

    @Override
    public void destroy(VaultRef secret) {
        draft.change(chain, state -> state.secrets.remove(secret));
    }

    @Override
    public void destroySecretsOf(Owner owner) {
        draft.change(
                chain,
                state -> state.secrets.values().removeIf(kept -> kept.owner().equals(owner)));
    }

    @Override
    public void destroyKey(Owner owner) {
        draft.change(chain, state -> state.destroyKey(owner));
    }

    private boolean hasKey(Owner owner) {
        return draft.newKeys.contains(Map.entry(chain, owner))
                || draft.ledger.read(chain, state -> state.hasKey(owner));
    }
}
