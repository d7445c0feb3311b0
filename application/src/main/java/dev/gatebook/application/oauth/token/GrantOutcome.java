package dev.gatebook.application.oauth.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenRequestFailed;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

/** How a grant's write ends. A refusal is committed with whatever it causes, such as the end of a family. */
public record GrantOutcome(
        @Nullable Tokens tokens, @Nullable Refusal refusal) {
    public static GrantOutcome issue(Tokens tokens) {
        return new GrantOutcome(tokens, null);
    }

    public static GrantOutcome refuse(LedgerTransaction transaction, GrantType grantType, Grant grant, String message) {
        Refusal refusal = TokenRequestContext.invalidGrant(message);
        transaction.record(
                new TokenRequestFailed(grantType, grant.applicationId(), grant.userId(), refusal.code(), null));
        return new GrantOutcome(null, refusal);
    }

    public Tokens orRefuse() {
        if (tokens == null) {
            throw GrantRefused.withoutEntry(requireNonNull(refusal));
        }
        return tokens;
    }
}
