package dev.gatebook.application.directory.invitation;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.id.ChainId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads the invitations to a tenant's staff or to an organization that no event has closed. */
public interface SentInvitations {
    /** In the order of sending, without those of erased people. The precondition holds for as long as none is sent or closed. */
    record Found(List<OpenInvitations.Entry> entries, Unchanged version) {}

    /** Positions only rise, so the count and the last position tell every change. */
    record Unchanged(ChainId id, int count, long last) implements Precondition {
        @Override
        public List<String> subjects() {
            return List.of(id.value() + "/invitations");
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    Mono<Found> of(ChainId chain);
}
