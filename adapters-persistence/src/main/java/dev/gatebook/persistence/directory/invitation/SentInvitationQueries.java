package dev.gatebook.persistence.directory.invitation;

import dev.gatebook.application.directory.invitation.SentInvitations;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.event.EventReads;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class SentInvitationQueries implements SentInvitations {
    private final EventReads events;

    SentInvitationQueries(EventReads events) {
        this.events = events;
    }

    @Override
    public Mono<Found> of(ChainId chain) {
        return events.at(chain, "SELECT position FROM member_invitations WHERE chain_id = ?", chain)
                .map(sent -> new Found(
                        sent.stream()
                                .flatMap(each -> Stream.ofNullable(((OpenInvitations.Opening) each.event()).entry()))
                                .toList(),
                        new Unchanged(
                                chain,
                                sent.size(),
                                sent.isEmpty() ? 0 : sent.get(sent.size() - 1).position())));
    }
}
