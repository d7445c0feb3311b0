package dev.gatebook.persistence.shared.event;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JsonNode;

/** Events are a stored format. When a sample stops passing, the change needs a new revision and an upcaster. */
class EventSamplesTest {
    @BeforeAll
    static void addMissingSamplesIfAsked() throws IOException, ReflectiveOperationException {
        if (System.getProperty("events.add") != null) {
            for (Class<?> type : typesWithoutASample()) {
                EventSample.of(MadeUp.event(type)).create();
            }
        }
    }

    static List<EventSample> samples() throws IOException {
        return EventSample.all();
    }

    static Stream<EventSample> currentSamples() throws IOException {
        return samples().stream()
                .filter(sample ->
                        EventCatalog.formatOf(sample.decode().getClass()).revision() == sample.revision());
    }

    @Test
    void everyEventInTheCatalogHasASampleOfItsCurrentRevision() throws IOException {
        assertThat(currentSamples().map(EventSample::type))
                .as("Add what is missing with: ./mvnw test -pl adapters-persistence -am -Devents.add")
                .containsAll(EventCatalog.ALL.names());
    }

    @ParameterizedTest
    @MethodSource("currentSamples")
    void aSampleEncodesToTheJsonThatItWasReadFrom(EventSample sample) {
        assertThat(EventSample.json(sample.decode())).isEqualTo(sample.payload());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleIsStillAnEntryWhenItsKeyIsGone(EventSample sample) {
        DomainEvent whole = sample.decode();
        DomainEvent erased = sample.decode(stored -> Personal.erased());

        assertThat(parts(erased).filter(Personal.class::isInstance)).allMatch(Personal.erased()::equals);
        assertThat(erased.target()).isEqualTo(whole.target());
        assertThat(erased.outcome()).isEqualTo(whole.outcome());
        assertThat(EventSample.json(erased.data().fields()).propertyNames())
                .containsAll(sample.data().propertyNames());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void publicDataOnlyEverGainsFields(EventSample sample) {
        JsonNode data = EventSample.json(sample.decode().data().fields());

        sample.data()
                .forEachEntry(
                        (name, recorded) -> assertThat(data.get(name)).as(name).isEqualTo(recorded));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void publicDataShowsNoFingerprintOrVaultReference(EventSample sample) {
        DomainEvent event = sample.decode();
        String data = EventSample.json(event.data().fields()).toString();

        // A setting holds its vault reference as plain text.
        assertThat(data).doesNotContain("vsc_");
        assertThat(parts(event.data().fields())).noneMatch(EventSamplesTest::isHidden);
        assertThat(parts(event).filter(EventSamplesTest::isHidden))
                .noneMatch(hidden -> data.contains(((Value) hidden).value()));
    }

    private static boolean isHidden(Object part) {
        return part instanceof Fingerprint || part instanceof VaultRef;
    }

    /** The value and all that it holds, at any depth. */
    private static Stream<Object> parts(Object value) {
        Stream<?> inner = Stream.empty();
        if (value instanceof Map<?, ?> map) {
            inner = Stream.concat(map.keySet().stream(), map.values().stream());
        } else if (value instanceof Collection<?> items) {
            inner = items.stream();
        } else if (value instanceof Record) {
            inner = Arrays.stream(value.getClass().getRecordComponents())
                    .map(field -> ReflectionUtils.invokeMethod(field.getAccessor(), value));
        }
        return Stream.concat(Stream.ofNullable(value), inner.flatMap(EventSamplesTest::parts));
    }

    private static List<Class<?>> typesWithoutASample() throws IOException {
        Set<String> present = samples().stream().map(EventSample::toString).collect(Collectors.toSet());
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Stored.class));
        return scanner.findCandidateComponents("dev.gatebook.domain").stream()
                .<Class<?>>map(found -> ClassUtils.resolveClassName(found.getBeanClassName(), null))
                .filter(type -> !present.contains(EventCatalog.formatOf(type).value() + ".v"
                        + EventCatalog.formatOf(type).revision()))
                .toList();
    }
}
