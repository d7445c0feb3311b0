package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.value.Patch;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;

/** Reads an edit as its form, and notes which fields it names. */
final class PatchReader extends ValueDeserializer<Patch<?>> {
    private final @Nullable JavaType form;

    PatchReader(@Nullable JavaType form) {
        this.form = form;
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        return new PatchReader(context.getContextualType().containedType(0));
    }

    @Override
    public Patch<?> deserialize(JsonParser json, DeserializationContext context) {
        JsonNode sent = context.readTree(json);
        Object values = context.readTreeAsValue(sent, requireNonNull(form));
        return new Patch<>(values, Set.copyOf(sent.propertyNames()));
    }
}
