package dev.gatebook.persistence.shared.ledger;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.persistence.shared.json.Sealing;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import dev.gatebook.persistence.shared.vault.VaultKey;
import dev.gatebook.persistence.shared.writer.Append;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axonframework.eventsourcing.EventSourcedAggregate;
import org.jspecify.annotations.Nullable;

/** One try at a request's write: what it will append, the keys that it has made, and the aggregates that it holds. */
final class Draft {
    /** An aggregate that this try has to itself until its write is on disk. */
    record LoadedAggregate(
            EventSourcedAggregate<?> aggregate, long versionAtLoad, boolean fromCache, Runnable giveBack) {}

    final Request request;
    final Append append;
    final boolean mayUseCache;
    final List<LoadedAggregate> loans = new ArrayList<>();
    /** The answers to slow calls, which all the tries share. */
    final Map<Object, Object> externalAnswers;

    private final KeyStore keys;
    private final Map<KeyName, VaultKey> newKeys = new HashMap<>();
    private final Set<ChainId> newChains = new HashSet<>();

    Draft(Origin origin, KeyStore keys, boolean mayUseCache, Map<Object, Object> externalAnswers) {
        this.externalAnswers = externalAnswers;
        this.request = origin.request();
        this.append = new Append(origin.chain());
        this.keys = keys;
        this.mayUseCache = mayUseCache;
    }

    void openChain(ChainId chain) {
        append.open(chain);
        newChains.add(chain);
        createKey(KeyName.chainOf(chain));
        createKey(KeyName.fingerprintsOf(chain));
    }

    VaultKey createKey(KeyName name) {
        VaultKey key = keys.create(name);
        Object[] row = keys.row(key);
        newKeys.put(name, key);
        append.change(name.chain(), sql -> sql.add(KeyStore.INSERT, row));
        return key;
    }

    SymmetricKey key(KeyName name) {
        return requireNonNull(find(name), "a key of the chain").key();
    }

    /** Null for an erased user. Every other owner gets a key on first use. */
    @Nullable
    VaultKey keyOf(ChainId chain, Owner owner) {
        KeyName name = KeyName.of(chain, owner);
        VaultKey key = find(name);
        if (key != null || owner.kind() == Owner.Kind.USER) {
            return key;
        }
        return newChains.contains(chain) ? createKey(name) : keys.findOrCreate(name);
    }

    Sealing.Sealer sealerOf(ChainId chain) {
        return (owner, clear) -> {
            VaultKey key = keyOf(chain, owner);
            return key == null ? null : key.seal(clear);
        };
    }

    boolean usedCache() {
        return loans.stream().anyMatch(LoadedAggregate::fromCache);
    }

    /** A cached aggregate that added no event has no version conflict to prove that it was current. */
    boolean hasUnconfirmedNoOp() {
        return loans.stream()
                .anyMatch(loan -> loan.fromCache() && loan.aggregate().version() == loan.versionAtLoad());
    }

    private @Nullable VaultKey find(KeyName name) {
        return newKeys.containsKey(name) ? newKeys.get(name) : keys.find(name);
    }
}
