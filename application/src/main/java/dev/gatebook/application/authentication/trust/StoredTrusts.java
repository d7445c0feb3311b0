package dev.gatebook.application.authentication.trust;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.authentication.trust.DeviceTrust;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads the trusts that no event has ended. */
public interface StoredTrusts {
    /** Oldest first. */
    Mono<List<DeviceTrust>> of(TenantId tenant, UserId user);

    /** The user still has exactly these. Each new trust is the newest, so the count and the newest tell every change. */
    record Unchanged(UserId user, int count, String newest) implements Precondition {
        static Unchanged since(UserId user, List<DeviceTrust> read) {
            return new Unchanged(
                    user,
                    read.size(),
                    read.isEmpty() ? "" : read.get(read.size() - 1).device().id());
        }

        @Override
        public List<String> subjects() {
            return List.of(user.value() + "/trusts");
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }
}
