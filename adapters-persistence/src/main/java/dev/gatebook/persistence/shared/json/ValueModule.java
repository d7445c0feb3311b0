package dev.gatebook.persistence.shared.json;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Value;
import java.lang.reflect.Constructor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleModule;

/** Makes every {@link Value} one JSON string. Nothing else, such as a number, reads as one. */
public final class ValueModule extends SimpleModule {
    private static final long serialVersionUID = 1L;

    public ValueModule() {
        addSerializer(Value.class, new ValueSerializer<Value>() {
            @Override
            public void serialize(Value value, JsonGenerator json, SerializationContext context) {
                json.writeString(value.value());
            }
        });
        setDeserializers(new SimpleDeserializers() {
            private static final long serialVersionUID = 1L;

            @Override
            public @Nullable ValueDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
                return type.isTypeOrSubTypeOf(Value.class)
                        ? new Reader(type.getRawClass(), constructorOf(type.getRawClass()))
                        : null;
            }

            @Override
            public @Nullable ValueDeserializer<?> findEnumDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
                return type.isTypeOrSubTypeOf(Choice.class)
                        ? new Reader(
                                type.getRawClass(),
                                text -> Choice.find(type.getRawClass().asSubclass(Choice.class), text)
                                        .orElse(null))
                        : null;
            }
        });
    }

    private static Function<String, @Nullable Object> constructorOf(Class<?> type) {
        try {
            Constructor<?> constructor = type.getConstructor(String.class);
            return text -> BeanUtils.instantiateClass(constructor, text);
        } catch (NoSuchMethodException notOneString) {
            throw new IllegalStateException(notOneString);
        }
    }

    private static final class Reader extends ValueDeserializer<Object> {
        private final Class<?> type;
        private final Function<String, @Nullable Object> factory;

        Reader(Class<?> type, Function<String, @Nullable Object> factory) {
            this.type = type;
            this.factory = factory;
        }

        @Override
        public Object deserialize(JsonParser json, DeserializationContext context) {
            Object value = json.hasToken(JsonToken.VALUE_STRING) ? factory.apply(json.getString()) : null;
            return value != null ? value : context.reportInputMismatch(type, "Not a %s", type.getSimpleName());
        }
    }
}
