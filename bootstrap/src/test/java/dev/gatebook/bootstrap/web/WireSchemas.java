package dev.gatebook.bootstrap.web;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.util.ClassUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * JSON schemas of Java types as {@link WireJson} reads and writes them. Those of springdoc do not serve: it works with
 * another mapper, which knows neither {@link Value} nor the names on the wire.
 */
final class WireSchemas {
    private static final JsonMapper WIRE = WireJson.mapper();
    private static final Map<Class<?>, Map<String, String>> SCALARS = Map.of(
            String.class, Map.of("type", "string"),
            Boolean.class, Map.of("type", "boolean"),
            Integer.class, Map.of("type", "integer", "format", "int32"),
            Long.class, Map.of("type", "integer", "format", "int64"),
            Double.class, Map.of("type", "number"),
            BigDecimal.class, Map.of("type", "number"),
            Instant.class, Map.of("type", "string", "format", "date-time"),
            LocalDate.class, Map.of("type", "string", "format", "date"),
            URI.class, Map.of("type", "string", "format", "uri"),
            Object.class, Map.of());

    private final Map<String, Class<?>> owners = new HashMap<>();
    private final Map<String, ObjectNode> named = new TreeMap<>();

    /** The schemas that others refer to, by name. */
    Map<String, ObjectNode> components() {
        return named;
    }

    ObjectNode of(Class<?> type) {
        return of(type, List.of());
    }

    ObjectNode of(AnnotatedType type) {
        return of(type, Map.of());
    }

    private ObjectNode of(AnnotatedType type, Map<Type, ObjectNode> variables) {
        if (type.getType() instanceof TypeVariable<?>) {
            return variables.get(type.getType()).deepCopy();
        }
        if (type instanceof AnnotatedWildcardType wildcard) {
            return of(wildcard.getAnnotatedUpperBounds()[0], variables);
        }
        List<ObjectNode> arguments = type instanceof AnnotatedParameterizedType generic
                ? Arrays.stream(generic.getAnnotatedActualTypeArguments())
                        .map(argument -> member(argument, variables))
                        .toList()
                : List.of();
        return of(WIRE.constructType(type.getType()).getRawClass(), arguments);
    }

    private ObjectNode of(Class<?> type, List<ObjectNode> arguments) {
        Map<String, String> scalar = SCALARS.get(ClassUtils.resolvePrimitiveIfNecessary(type));
        if (scalar != null) {
            return WIRE.valueToTree(new TreeMap<>(scalar));
        }
        if (type == Mono.class
                || type == Patch.class
                || type == ServerSentEvent.class
                || type == ResponseEntity.class) {
            return arguments.get(0);
        }
        if (type == Void.class || type == void.class) {
            return typed("null");
        }
        if (type.isEnum()) {
            return reference(type, () -> typed("string").set("enum", WIRE.valueToTree(type.getEnumConstants())));
        }
        if (Value.class.isAssignableFrom(type)) {
            return typed("string");
        }
        if (Collection.class.isAssignableFrom(type) || type == Flux.class) {
            return typed("array").set("items", arguments.get(0));
        }
        if (Map.class.isAssignableFrom(type)) {
            return typed("object").set("additionalProperties", arguments.get(1));
        }
        if (type.isRecord()) {
            return arguments.isEmpty() ? reference(type, () -> fieldsOf(type, arguments)) : fieldsOf(type, arguments);
        }
        if (type.isSealed()) {
            ObjectNode schema = WIRE.createObjectNode();
            Arrays.stream(type.getPermittedSubclasses())
                    .forEach(each -> schema.withArrayProperty("anyOf").add(of(each)));
            return schema;
        }
        throw new IllegalStateException("WireSchemas does not know how " + type.getName() + " looks on the wire.");
    }

    private ObjectNode fieldsOf(Class<?> type, List<ObjectNode> arguments) {
        Map<Type, ObjectNode> variables = new HashMap<>();
        for (int index = 0; index < arguments.size(); index++) {
            variables.put(type.getTypeParameters()[index], arguments.get(index));
        }
        JavaType bean = WIRE.constructType(type);
        ClassIntrospector introspector = WIRE.serializationConfig().classIntrospectorInstance();
        ObjectNode schema = typed("object");
        ObjectNode fields = schema.putObject("properties");
        for (BeanPropertyDefinition field : introspector
                .introspectForSerialization(bean, introspector.introspectClassAnnotations(bean))
                .findProperties()) {
            if (field.getPrimaryMember().hasAnnotation(JsonAnyGetter.class)) {
                continue;
            }
            AnnotatedType declared = field.getGetter().getAnnotated().getAnnotatedReturnType();
            if (field.getGetter().hasAnnotation(JsonUnwrapped.class)) {
                ObjectNode part = fieldsOf((Class<?>) declared.getType(), List.of());
                fields.setAll(part.withObjectProperty("properties"));
                schema.withArrayProperty("required").addAll(part.withArrayProperty("required"));
                continue;
            }
            // An absent secret is left out, not null.
            fields.set(
                    field.getName(), declared.getType() == Secret.class ? of(declared) : member(declared, variables));
            if (!declared.isAnnotationPresent(Nullable.class)) {
                schema.withArrayProperty("required").add(field.getName());
            }
        }
        AnnotatedMember byKey = introspector
                .introspectForSerialization(bean, introspector.introspectClassAnnotations(bean))
                .findAnyGetter();
        if (byKey != null) {
            AnnotatedType[] keyAndValue = ((AnnotatedParameterizedType) Arrays.stream(type.getRecordComponents())
                            .filter(component -> component.getName().equals(byKey.getName()))
                            .findFirst()
                            .orElseThrow()
                            .getAnnotatedType())
                    .getAnnotatedActualTypeArguments();

            for (Object key : ((Class<?>) keyAndValue[0].getType()).getEnumConstants()) {
                fields.set(((Value) key).value(), member(keyAndValue[1], variables));
            }
        }
        return schema;
    }

    private ObjectNode member(AnnotatedType type, Map<Type, ObjectNode> variables) {
        ObjectNode schema = of(type, variables);
        if (!type.isAnnotationPresent(Nullable.class) || schema.isEmpty()) {
            return schema;
        }
        ArrayNode either = WIRE.createArrayNode();
        return schema.path("type").isString()
                ? schema.set("type", either.add(schema.get("type")).add("null"))
                : WIRE.createObjectNode().set("anyOf", either.add(schema).add(typed("null")));
    }

    private ObjectNode reference(Class<?> type, Supplier<ObjectNode> schema) {
        String name = SchemaNames.of(type);
        Class<?> owner = owners.putIfAbsent(name, type);
        if (owner == null) {
            named.put(name, schema.get());
        } else if (owner != type) {
            throw new IllegalStateException(
                    "Rename " + owner.getName() + " or " + type.getName() + ": their schemas share a name.");
        }
        return WIRE.createObjectNode().put("$ref", "#/components/schemas/" + name);
    }

    private static ObjectNode typed(String type) {
        return WIRE.createObjectNode().put("type", type);
    }
}
