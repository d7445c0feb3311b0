package dev.gatebook.persistence.shared.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import dev.gatebook.domain.shared.ledger.Personal;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.StdSerializer;

/** Reads and writes stored JSON. A {@link Personal} is stored as one encrypted string, or as null once it is erased. */
public final class StoredJson {
    // Limits belong where input arrives. Here one would only make stored data unreadable.
    private static final JsonFactory WITHOUT_READ_LIMITS = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    private static final JsonMapper MAPPER = JsonMapper.builder(WITHOUT_READ_LIMITS)
            .propertyNamingStrategy(new PinnedNames())
            .annotationIntrospector(new AddedComponents())
            // Only a record's components are stored, never what an is- or get- method derives from them.
            .changeDefaultVisibility(visible -> visible.withIsGetterVisibility(Visibility.NONE))
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .addModule(new ValueModule())
            .addModule(new SimpleModule("personal")
                    .addSerializer(new PersonalWriter())
                    .addDeserializer(Personal.class, new PersonalReader(null)))
            .build();

    private StoredJson() {}

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static byte[] write(Object value, Sealing.Sealer sealer) {
        return MAPPER.writer().withAttribute(Sealing.class, sealer).writeValueAsBytes(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }

    public static Map<String, Integer> readNumbers(String json) {
        return MAPPER.readerForMapOf(Integer.class).readValue(json);
    }

    public static Map<String, Object> readObject(String json) {
        return MAPPER.readerForMapOf(Object.class).readValue(json);
    }

    public static <T> T read(byte[] json, Class<T> type, Sealing.Opener opener) {
        return MAPPER.readerFor(type).withAttribute(Sealing.class, opener).readValue(json);
    }

    /** Edits an object without knowing its type. Personal values stay encrypted. */
    public static byte[] edit(byte[] json, Consumer<Map<String, @Nullable Object>> change) {
        Map<String, @Nullable Object> fields =
                MAPPER.readerForMapOf(Object.class).readValue(json);
        change.accept(fields);
        return MAPPER.writeValueAsBytes(fields);
    }

    private static final class PersonalWriter extends StdSerializer<Personal<?>> {
        PersonalWriter() {
            super(Personal.class);
        }

        @Override
        public void serialize(Personal<?> personal, JsonGenerator json, SerializationContext context) {
            Sealing.Sealer sealer = (Sealing.Sealer) requireNonNull(context.getAttribute(Sealing.class), "a sealer");
            json.writeString(
                    personal.owner() == null || personal.value() == null
                            ? null
                            : sealer.seal(personal.owner(), MAPPER.writeValueAsBytes(personal.value())));
        }
    }

    private static final class PersonalReader extends ValueDeserializer<Personal<?>> {
        private final @Nullable JavaType content;

        PersonalReader(@Nullable JavaType content) {
            this.content = content;
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            return new PersonalReader(context.getContextualType().containedType(0));
        }

        @Override
        public Personal<?> deserialize(JsonParser json, DeserializationContext context) {
            Personal<byte[]> opened = ((Sealing.Opener) context.getAttribute(Sealing.class)).open(json.getString());
            return opened.value() == null
                    ? Personal.erased()
                    : new Personal<>(opened.owner(), MAPPER.readValue(opened.value(), content));
        }

        @Override
        public Personal<?> getNullValue(DeserializationContext context) {
            return Personal.erased();
        }
    }
}
