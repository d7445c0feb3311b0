package dev.gatebook.application.oauth.admission;

import dev.gatebook.application.clients.proof.DpopProof;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a request presents: the tenant names in its address and headers, and its credential. A proof comes with the scheme DPoP. */
public record RequestCredentials(
        Request request,
        List<String> tenantNames,
        @Nullable Secret bearer,
        @Nullable DpopProof proof,
        boolean again) {
    public RequestCredentials(
            Request request, List<String> tenantNames, @Nullable Secret bearer, @Nullable DpopProof proof) {
        this(request, tenantNames, bearer, proof, false);
    }

    /** For a request that was admitted and still runs. Its proof of possession has been spent, and is not asked for again. */
    public RequestCredentials admitted() {
        return new RequestCredentials(request, tenantNames, bearer, proof, true);
    }
}
