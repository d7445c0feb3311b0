package dev.gatebook.persistence.audit.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.persistence.shared.event.EventBody;
import dev.gatebook.persistence.shared.event.Gap;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** One line of an archive's NDJSON: a stored event, column for column, or a gap. This is a stored format. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ArchiveLine(
        @StoredAs("event") @Nullable Event event,
        @StoredAs("gap") @Nullable Gap gap) {
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    record Event(
            @StoredAs("chain_id") String chainId,
            @StoredAs("position") long position,
            @StoredAs("occurred_at") Instant occurredAt,
            @StoredAs("type") String type,
            @StoredAs("revision") int revision,
            @StoredAs("stream_id") @Nullable String streamId,
            @StoredAs("stream_seq") @Nullable Long streamSeq,
            @StoredAs("actor_type") String actorType,
            @StoredAs("actor_id") @Nullable String actorId,
            @StoredAs("target_type") String targetType,
            @StoredAs("target_id") @Nullable String targetId,
            @StoredAs("outcome") String outcome,
            @StoredAs("request_id") String requestId,
            @StoredAs("client") @Nullable String client,
            @StoredAs("payload") String payload,
            @StoredAs("hash") byte[] hash) {
        StoredEvent stored() {
            return new StoredEvent(
                    ChainId.of(chainId),
                    position,
                    occurredAt,
                    new EventBody(
                            type,
                            revision,
                            streamId,
                            streamSeq,
                            actorType,
                            actorId,
                            targetType,
                            targetId,
                            outcome,
                            requestId,
                            client,
                            payload.getBytes(UTF_8)),
                    hash);
        }
    }

    static ArchiveLine of(StoredEvent row) {
        EventBody body = row.body();
        return new ArchiveLine(
                new Event(
                        row.chain().value(),
                        row.position(),
                        row.occurredAt(),
                        body.type(),
                        body.revision(),
                        body.streamId(),
                        body.streamSeq(),
                        body.actorType(),
                        body.actorId(),
                        body.targetType(),
                        body.targetId(),
                        body.outcome(),
                        body.requestId(),
                        body.client(),
                        new String(body.payload(), UTF_8),
                        row.hash()),
                null);
    }

    /** A part as it is stored: its lines, in gzip. */
    static byte[] pack(Stream<ArchiveLine> lines) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(lines.map(line -> StoredJson.write(line) + "\n")
                    .collect(Collectors.joining())
                    .getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }

    static String unpack(byte[] part) {
        try (GZIPInputStream gzip = new GZIPInputStream(new ByteArrayInputStream(part))) {
            return new String(gzip.readAllBytes(), UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
