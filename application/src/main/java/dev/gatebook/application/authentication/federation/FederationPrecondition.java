package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.util.List;

/** What a write may need to be true of connections and of linked identities. */
public sealed interface FederationPrecondition extends Precondition {
    record SlugFree(String slug) implements FederationPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(slug);
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record ConnectionsAtMost(int count) implements FederationPrecondition {
        @Override
        public List<String> subjects() {
            return List.of("connections");
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record Enabled(ConnectionId connection) implements FederationPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(connection.value());
        }
    }

    record IdentityFree(Fingerprint key) implements FederationPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(key.value());
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record IdentityHeld(Fingerprint key, UserId user) implements FederationPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(key.value(), user.value());
        }
    }
}
