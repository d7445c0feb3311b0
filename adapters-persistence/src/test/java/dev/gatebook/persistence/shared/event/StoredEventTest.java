package dev.gatebook.persistence.shared.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.vault.FixedKey;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.BeanUtils;

class StoredEventTest {
    private static final SymmetricKey KEY = FixedKey.countingFrom(0);
    private static final byte[] PREVIOUS = {1, 2, 3};
    private static final ChainId CHAIN = new TenantId("tnt_1");
    private static final Instant TIME = Instant.parse("2026-01-15T10:00:00.123456Z");
    private static final EventBody BODY = new EventBody(
            "user.created",
            1,
            "usr_1",
            0L,
            "api_key",
            "key_1",
            "user",
            "usr_2",
            "success",
            "req_1",
            "sealed",
            "{\"name\":\"Zoë\"}".getBytes(UTF_8));

    /**
     * The expected values come from Python's hmac module: HMAC-SHA-256 over the previous hash, the chain, the position,
     * the time in microseconds and the body's fields, each as UTF-8 after its length in four bytes, or -1 for null.
     */
    @Test
    void theHashIsAStoredFormat() {
        EventBody sparse = new EventBody(
                "org.created",
                1,
                null,
                null,
                "system",
                null,
                "organization",
                null,
                "success",
                "req_1",
                null,
                "{}".getBytes(UTF_8));

        assertThat(hash(BODY)).isEqualTo("851b29aafe451a9ff51e96ac7ba7c54e6e5483c1beae23402923fa0c355cad5c");
        assertThat(hash(KEY, new byte[0], new OrganizationId("org_1"), 1, Instant.EPOCH, sparse))
                .isEqualTo("f573b8f2d3793b7bb7d2d847464cb8740134eaaf5cf0dc746b000af6c224ff2e");
    }

    @Test
    void theKeyAndEveryPartOfAnEventsPlaceChangeTheHash() {
        assertThat(List.of(
                        hash(BODY),
                        hash(FixedKey.countingFrom(1), PREVIOUS, CHAIN, 7, TIME, BODY),
                        hash(KEY, new byte[] {1, 2, 4}, CHAIN, 7, TIME, BODY),
                        hash(KEY, PREVIOUS, new TenantId("tnt_2"), 7, TIME, BODY),
                        hash(KEY, PREVIOUS, CHAIN, 8, TIME, BODY),
                        hash(KEY, PREVIOUS, CHAIN, 7, TIME.plusNanos(1000), BODY)))
                .doesNotHaveDuplicates();
    }

    static RecordComponent[] fields() {
        return EventBody.class.getRecordComponents();
    }

    @ParameterizedTest
    @MethodSource("fields")
    void everyFieldOfTheBodyChangesTheHash(RecordComponent field) throws ReflectiveOperationException {
        Map<Class<?>, Object> others =
                Map.of(String.class, "other", int.class, 2, Long.class, 2L, byte[].class, new byte[] {2});

        assertThat(hash(with(BODY, field.getName(), others.get(field.getType()))))
                .isNotEqualTo(hash(BODY));
    }

    @Test
    void anAbsentFieldHashesUnlikeAnyText() throws ReflectiveOperationException {
        assertThat(List.of(
                        hash(with(BODY, "client", null)),
                        hash(with(BODY, "client", "")),
                        hash(with(BODY, "client", "null"))))
                .doesNotHaveDuplicates();
    }

    @Test
    void textCannotMoveFromOneFieldToTheNext() throws ReflectiveOperationException {
        assertThat(hash(with(with(BODY, "actorType", "api_keyk"), "actorId", "ey_1")))
                .isNotEqualTo(hash(BODY));
    }

    private static EventBody with(EventBody body, String name, Object value) throws ReflectiveOperationException {
        List<Object> values = new ArrayList<>();
        for (RecordComponent field : fields()) {
            values.add(
                    field.getName().equals(name) ? value : field.getAccessor().invoke(body));
        }
        return BeanUtils.getResolvableConstructor(EventBody.class).newInstance(values.toArray());
    }

    private static String hash(EventBody body) {
        return hash(KEY, PREVIOUS, CHAIN, 7, TIME, body);
    }

    private static String hash(
            SymmetricKey key, byte[] previous, ChainId chain, long position, Instant time, EventBody body) {
        return HexFormat.of()
                .formatHex(StoredEvent.chained(key, previous, chain, position, time, body)
                        .hash());
    }
}
