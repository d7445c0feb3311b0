package dev.gatebook.persistence.shared.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.persistence.shared.json.Sealing;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A file with one stored event and the public data of its entry. In place of ciphertext, a personal value is the kind
 * and name of its owner and then its JSON, with spaces between.
 */
record EventSample(String type, int revision, JsonNode payload, JsonNode data) {
    static final Path FOLDER = Path.of("..", "adapters-persistence", "src", "test", "resources", "events");

    private static final JsonMapper JSON = JsonMapper.builder().build();

    static List<EventSample> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted()
                    .map(file -> JSON.readValue(file, EventSample.class))
                    .toList();
        }
    }

    static EventSample of(DomainEvent event) {
        Stored format = EventCatalog.formatOf(event.getClass());
        return new EventSample(
                format.value(),
                format.revision(),
                json(event),
                json(event.data().fields()));
    }

    static JsonNode json(Object value) {
        return JSON.readTree(StoredJson.write(
                value,
                (owner, clear) -> String.join(" ", owner.kind().value(), owner.name(), new String(clear, UTF_8))));
    }

    DomainEvent decode() {
        return decode(stored -> {
            String[] parts = stored.split(" ", 3);
            return new Personal<>(
                    new Owner(Choice.parse(Owner.Kind.class, "owner", parts[0]), parts[1]), parts[2].getBytes(UTF_8));
        });
    }

    DomainEvent decode(Sealing.Opener opener) {
        return EventCatalog.ALL.decode(type, revision, JSON.writeValueAsBytes(payload), opener);
    }

    /** Never overwrites: a sample stands for rows that ledgers already hold. */
    void create() throws IOException {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        Files.writeString(
                FOLDER.resolve(this + ".json"),
                JSON.writer().with(layout).writeValueAsString(this) + "\n",
                StandardOpenOption.CREATE_NEW);
    }

    @Override
    public String toString() {
        return type + ".v" + revision;
    }
}
