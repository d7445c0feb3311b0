package dev.gatebook.persistence.audit.log;

import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFilter;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Ids are stored plain. Entries show an erased user's as a stable alias. */
@Component
class ErasedIds {
    private static final String HERE_OR_STAFF = "tenant_id IN (?, (SELECT id FROM tenants WHERE slug = 'system'))";

    private final Reads reads;

    ErasedIds(Reads reads) {
        this.reads = reads;
    }

    Mono<Page<AuditEntry>> mask(ChainId chain, Page<AuditEntry> page) {
        Set<String> named = new HashSet<>();
        page.items()
                .forEach(entry -> entry.withUserIds(id -> {
                    named.add(id);
                    return id;
                }));
        return named.isEmpty()
                ? Mono.just(page)
                : reads.list(
                                Query.of(
                                        "SELECT id, alias FROM deleted_users WHERE " + HERE_OR_STAFF
                                                + " AND id = ANY (?) AND alias IS NOT NULL",
                                        chain,
                                        named.toArray(String[]::new)),
                                row -> Map.entry(row.text("id"), row.text("alias")))
                        .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                        .map(aliases -> page.map(entry -> entry.withUserIds(id -> aliases.getOrDefault(id, id))));
    }

    /** So that a reader can follow an alias. */
    Mono<AuditFilter> unmask(ChainId chain, AuditFilter filter) {
        return Mono.zip(
                idOf(chain, filter.actorId()),
                idOf(chain, filter.targetId()),
                (actor, target) -> filter.about(actor.orElse(filter.actorId()), target.orElse(filter.targetId())));
    }

    private Mono<Optional<String>> idOf(ChainId chain, @Nullable String alias) {
        return alias == null || !alias.startsWith("erased_")
                ? Mono.just(Optional.empty())
                : reads.one(
                                Query.of(
                                        "SELECT id FROM deleted_users WHERE " + HERE_OR_STAFF + " AND alias = ?",
                                        chain,
                                        alias),
                                row -> row.text("id"))
                        .singleOptional();
    }
}
