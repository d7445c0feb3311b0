package dev.gatebook.persistence.shared.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.persistence.shared.json.Sealing;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All of a stored event that is known before it has a position. */
@SuppressWarnings(
        "ArrayRecordComponent") // The payload is hashed and stored as these very bytes, and bodies are never compared.
public record EventBody(
        String type,
        int revision,
        @Nullable String streamId,
        @Nullable Long streamSeq,
        String actorType,
        @Nullable String actorId,
        String targetType,
        @Nullable String targetId,
        String outcome,
        String requestId,
        @Nullable String client,
        byte[] payload) {

    public DomainEvent decode(Sealing.Opener opener) {
        return EventCatalog.ALL.decode(type, revision, payload, opener);
    }

    /** Needs no key: each personal value reads as erased. */
    public DomainEvent decodeWithoutPersonal() {
        return decode(ciphertext -> Personal.erased());
    }

    /** The texts that may name keys of the vault. */
    public Stream<String> sealedTexts() {
        return Stream.concat(Stream.ofNullable(client), Stream.of(new String(payload, UTF_8)));
    }
}
