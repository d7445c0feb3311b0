package dev.gatebook.persistence.shared.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.ledger.Upcaster;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.persistence.shared.json.Sealing;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpcastingTest {
    private static final String NAME = "note.written";
    private static final Owner ADA = Owner.user(new UserId("usr_ada"));
    private static final Sealing.Opener OPENER =
            stored -> new Personal<>(ADA, ('"' + stored.toUpperCase(Locale.ROOT) + '"').getBytes(UTF_8));

    private static final Upcaster RENAME =
            new Upcaster(NAME, 1, payload -> payload.put("text", payload.remove("body")));
    private static final Upcaster TO_LIST =
            new Upcaster(NAME, 2, payload -> payload.put("tags", List.of(payload.remove("tag"))));

    @Stored(value = NAME, revision = 3)
    record Written(
            @StoredAs("text") Personal<String> wording,
            @StoredAs("tags") List<String> labels,
            @StoredAs("price") BigDecimal price)
            implements DomainEvent {
        @Override
        public Subject target() {
            return Subject.LEDGER;
        }

        @Override
        public EntryData data() {
            return EntryData.empty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1|{'body':'hello','tag':'a','price':1.50}",
                "2|{'text':'hello','tag':'a','price':1.50}",
                "3|{'text':'hello','tags':['a'],'price':1.50}"
            })
    void everyRevisionReadsAsTodaysEvent(int revision, String payload) {
        assertThat(catalog(RENAME, TO_LIST).decode(NAME, revision, json(payload), OPENER))
                .isEqualTo(new Written(new Personal<>(ADA, "HELLO"), List.of("a"), new BigDecimal("1.50")));
    }

    @Test
    void anErasedValueStaysErased() {
        Written event =
                (Written) catalog(RENAME, TO_LIST).decode(NAME, 1, json("{'body':null,'tag':'a','price':1}"), OPENER);

        assertThat(event.wording()).isEqualTo(Personal.erased());
    }

    @Test
    void aRevisionFromALaterReleaseIsRefused() {
        assertThatThrownBy(() -> catalog(RENAME, TO_LIST).decode(NAME, 4, json("{}"), OPENER))
                .hasMessageContaining("cannot read revision 4");
    }

    @Test
    void aMissingUpcasterStopsTheStart() {
        assertThatThrownBy(() -> catalog(TO_LIST)).hasMessage("No upcaster reads revision 1 of the event note.written");
    }

    @Test
    void aComponentIsStoredUnderItsPinnedNameAndNotItsOwn() {
        assertThat(StoredJson.write(
                        new Written(Personal.erased(), List.of("a"), BigDecimal.ONE), (owner, clear) -> null))
                .isEqualTo(json("{'text':null,'tags':['a'],'price':1}"));
    }

    @Test
    void anAddedComponentIsLeftOutWhileItIsNull() {
        record Grown(
                @StoredAs("old") String old,
                @StoredAs(value = "new", added = true) String later) {}

        assertThat(StoredJson.write(new Grown(null, null))).isEqualTo("{\"old\":null}");
        assertThat(StoredJson.read(StoredJson.write(new Grown("a", "b")), Grown.class))
                .isEqualTo(new Grown("a", "b"));
        assertThat(StoredJson.read("{\"old\":\"a\"}", Grown.class)).isEqualTo(new Grown("a", null));
    }

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    private static EventCatalog catalog(Upcaster... steps) {
        return new EventCatalog(List.of(new ContextModel() {
            @Override
            public List<Class<? extends DomainEvent>> events() {
                return List.of(Written.class);
            }

            @Override
            public List<Upcaster> upcasters() {
                return List.of(steps);
            }
        }));
    }
}
