package dev.gatebook.application.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.ledger.Write;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.domain.token.TokenRequestFailed;
import org.jspecify.annotations.Nullable;

/** How a grant's write ends. A refusal is committed with whatever it causes, such as the end of a family. */
record Verdict(@Nullable Tokens tokens, @Nullable Refusal refusal) {
    static Verdict issue(Tokens tokens) {
        return new Verdict(tokens, null);
    }

    static Verdict refuse(Write write, GrantType grantType, Grant grant, String message) {
        Refusal refusal = Issuance.invalidGrant(message);
        write.record(new TokenRequestFailed(grantType, grant.applicationId(), grant.userId(), refusal.code(), null));
        return new Verdict(null, refusal);
    }

    Tokens orRefuse() {
        if (tokens == null) {
            throw GrantRefused.withoutEntry(requireNonNull(refusal));
        }
        return tokens;
    }
}
