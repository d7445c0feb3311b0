package dev.gatebook.application.audit.proof;

import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads checkpoints as JWS. */
public interface CheckpointFormat {
    String sign(Secret privateJwk, Checkpoint checkpoint, String issuer, Instant now);

    /** Null unless that key signed it. */
    @Nullable
    Checkpoint read(Secret privateJwk, String jws);

    Map<String, Object> publicJwk(Secret privateJwk);
}
