package dev.gatebook.persistence.directory.invitation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.directory.invitation.SentInvitations;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.vault.OpenKeys;
import dev.gatebook.persistence.shared.vault.VaultReads;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class SentInvitationQueries implements SentInvitations {
    private static final String EVENTS = """
        SELECT e.* FROM member_invitations i, LATERAL (SELECT * FROM events WHERE chain_id = i.chain_id AND position = i.position LIMIT 1) e
        WHERE i.chain_id = ? ORDER BY i.position""";

    private final Reads reads;
    private final VaultReads vault;

    SentInvitationQueries(Reads reads, VaultReads vault) {
        this.reads = reads;
        this.vault = vault;
    }

    @Override
    public Mono<Found> of(ChainId chain) {
        return reads.list(Query.of(EVENTS, chain), StoredEvent::read)
                .flatMap(rows -> vault.keysNamedIn(
                                chain,
                                rows.stream().map(row -> new String(row.body().payload(), UTF_8)))
                        .map(keys -> found(chain, rows, keys)));
    }

    private static Found found(ChainId chain, List<StoredEvent> rows, OpenKeys keys) {
        return new Found(
                rows.stream()
                        .flatMap(row -> Stream.ofNullable(
                                ((OpenInvitations.Opening) row.body().decode(keys)).entry()))
                        .toList(),
                new Unchanged(
                        chain,
                        rows.size(),
                        rows.isEmpty() ? 0 : rows.get(rows.size() - 1).position()));
    }
}
