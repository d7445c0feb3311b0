package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** All that is stored for one chain. */
final class InMemoryChain {
    /** A transient record. Each put gives it a new version. */
    record Row(Object value, Instant expiresAt, UUID version) {
        static <T> T valueOf(Row row, Class<T> type, Instant now) {
            return row != null && row.expiresAt.isAfter(now) ? type.cast(row.value) : null;
        }

        static UUID versionOf(Row row) {
            return row == null ? null : row.version;
        }
    }

    record Kept(Owner owner, Secret secret) {}

    final List<InMemoryLedger.Entry> entries = new ArrayList<>();
    final Map<List<String>, Row> rows = new HashMap<>();
    final Map<VaultRef, Kept> secrets = new HashMap<>();
    final Set<Owner> userKeys = new HashSet<>();
    final Set<String> jobs = new LinkedHashSet<>();
    boolean closed;
    private final Set<Owner> justDestroyed = new HashSet<>();

    static List<String> keyOf(TransientRecord<?> entry) {
        return List.of(entry.kind(), entry.key());
    }

    InMemoryChain copy() {
        InMemoryChain copy = new InMemoryChain();
        copy.entries.addAll(entries);
        copy.rows.putAll(rows);
        copy.secrets.putAll(secrets);
        copy.userKeys.addAll(userKeys);
        copy.jobs.addAll(jobs);
        copy.closed = closed;
        return copy;
    }

    List<InMemoryLedger.Entry> stream(String id) {
        return entries.stream().filter(entry -> id.equals(entry.stream())).toList();
    }

    Secret secret(VaultRef ref) {
        return secrets.containsKey(ref) ? secrets.get(ref).secret() : null;
    }

    /** A user's key is made once. Every other owner gets one on first use. */
    boolean hasKey(Owner owner) {
        return owner.kind() != Owner.Kind.USER || userKeys.contains(owner);
    }

    void destroyKey(Owner owner) {
        userKeys.remove(owner);
        justDestroyed.add(owner);
    }

    void eraseWhatHasNoKey() {
        Predicate<Owner> gone = owner -> justDestroyed.contains(owner) || !hasKey(owner);
        entries.replaceAll(entry -> PersonalValues.erase(entry, gone));
        rows.replaceAll((key, row) -> PersonalValues.erase(row, gone));
        secrets.values().removeIf(kept -> gone.test(kept.owner()));
        justDestroyed.clear();
    }
}
