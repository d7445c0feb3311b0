package dev.gatebook.rest.inbound.accounts.transfer;

import dev.gatebook.application.accounts.transfer.ImportRow;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.SynchronousSink;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.json.JsonMapper;

@Component
public class UserFiles {
    public static final long MAX_BYTES = 1L << 30;
    public static final Refusal TOO_LARGE =
            new Refusal(Refusal.Kind.TOO_LARGE, "payload_too_large", "An import is limited to 1 GiB.");

    public static final List<String> EXPORTED = Stream.of(
                    List.of("id", "email", "email_verified", "phone", "phone_verified", "username"),
                    ProfileField.keys(),
                    List.of(
                            "state",
                            "password_must_be_reset",
                            "attributes",
                            "app_metadata",
                            "created_at",
                            "updated_at",
                            "last_signed_in_at"))
            .flatMap(List::stream)
            .toList();

    private final JsonMapper json;

    UserFiles(JsonMapper json) {
        this.json = json;
    }

    /** Reads the body only as fast as its rows are taken. */
    public Flux<ImportRow> read(Flux<DataBuffer> body, FileFormat format, @Nullable Charset charset) {
        return Flux.using(
                        () -> DataBufferUtils.subscriberInputStream(body, 4),
                        bytes -> {
                            Upload upload = new Upload(bytes, format, charset);
                            return Flux.generate(upload::next);
                        },
                        UserFiles::close)
                .subscribeOn(Schedulers.boundedElastic());
    }

    static Refusal unreadable(long line, String complaint) {
        return new Refusal(
                        Refusal.Kind.INVALID,
                        "invalid_file",
                        "Line " + line + " " + complaint + " Nothing was imported.")
                .carrying("line", Long.toString(line));
    }

    private static void close(InputStream bytes) {
        try {
            bytes.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private final class Upload {
        private final InputStream bytes;
        private final FileFormat format;
        private final @Nullable Charset charset;
        private @Nullable Rows rows;

        Upload(InputStream bytes, FileFormat format, @Nullable Charset charset) {
            this.bytes = bytes;
            this.format = format;
            this.charset = charset;
        }

        void next(SynchronousSink<ImportRow> sink) {
            try {
                if (rows == null) {
                    FileText text = new FileText(bytes, charset);
                    rows = format == FileFormat.CSV ? CsvRows.open(text, json) : new NdjsonRows(text, json);
                }
                Optional.ofNullable(rows.next()).ifPresentOrElse(sink::next, sink::complete);
            } catch (IOException failure) {
                sink.error(failure);
            }
        }
    }
}
