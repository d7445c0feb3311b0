package dev.gatebook.rest.inbound.accounts.factor;

import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A WebAuthn credential comes as an object, and goes on as text. */
final class FactorResponses {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    private FactorResponses() {}

    static FactorResponse of(@Nullable Secret code, @Nullable Map<String, Object> credential) {
        return new FactorResponse(code, credential == null ? null : new Secret(JSON.writeValueAsString(credential)));
    }

    static @Nullable FactorId factor(@Nullable String id) {
        return id == null ? null : new FactorId(id);
    }
}
