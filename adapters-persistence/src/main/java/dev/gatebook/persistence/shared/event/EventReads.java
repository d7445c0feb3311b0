package dev.gatebook.persistence.shared.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.vault.VaultReads;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** For a projection that keeps only an event's position, so that its personal values stay under their owners' keys. */
@Component
public class EventReads {
    public record Decoded(long position, DomainEvent event) {}

    private final Reads reads;
    private final VaultReads vault;

    EventReads(Reads reads, VaultReads vault) {
        this.reads = reads;
        this.vault = vault;
    }

    /** In their order. The query selects their positions. */
    public Mono<List<Decoded>> at(ChainId chain, String query, Object... arguments) {
        Query events = Query.of(
                "SELECT e.* FROM (" + query
                        + ") p, LATERAL (SELECT * FROM events WHERE chain_id = ? AND position = p.position LIMIT 1) e ORDER BY e.position",
                Stream.concat(Arrays.stream(arguments), Stream.of(chain)).toArray());
        return reads.list(events, StoredEvent::read)
                .flatMap(rows -> vault.keysNamedIn(
                                chain,
                                rows.stream().map(row -> new String(row.body().payload(), UTF_8)))
                        .map(keys -> rows.stream()
                                .map(row ->
                                        new Decoded(row.position(), row.body().decode(keys)))
                                .toList()));
    }
}
