package dev.gatebook.application.oauth.token;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.TokenId;
import java.util.List;

/** What a write may need to be true of tokens that were issued earlier. */
public sealed interface TokenPrecondition extends Precondition {
    record FamilyLive(FamilyId family) implements TokenPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(family.value());
        }
    }

    record NotRevoked(TokenId token) implements TokenPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(token.value());
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }
}
