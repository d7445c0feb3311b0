package dev.gatebook.rest.inbound.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One input of a form. Its name is that of the request's field, with dots for nesting. */
public record Field(
        String name,
        String label,
        Type type,
        String value,
        @Nullable String hint,
        Map<String, String> options,
        boolean required) {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    public enum Type {
        TEXT,
        /** Text that the route clears with an empty string, and keeps for null. */
        CLEARABLE,
        SECRET,
        NUMBER,
        FLAG,
        SELECT,
        AREA,
        IMAGE,
        TIME,
        /** A list, one item on each line. */
        LINES,
        /** A list of options. Its value has one on each line. */
        CHECKS,
        JSON,
        /** An object that the route merges, so the keys that were taken out are sent as null. */
        MERGED,
        /** The person must type its one option. It is not sent. */
        CONFIRMATION
    }

    public static Field of(Type type, String name, String label) {
        return new Field(name, label, type, "", null, Map.of(), false);
    }

    public static Field text(String name, String label) {
        return of(Type.TEXT, name, label);
    }

    public static Field flag(String name, String label) {
        return of(Type.FLAG, name, label);
    }

    public static Field number(String name, String label) {
        return of(Type.NUMBER, name, label);
    }

    public static Field lines(String name, String label) {
        return of(Type.LINES, name, label).hint("One on each line.");
    }

    public static Field select(String name, String label, String... values) {
        return choice(
                Type.SELECT,
                name,
                label,
                Arrays.stream(values).map(value -> Map.entry(value, value.isEmpty() ? "–" : value.replace('_', ' '))));
    }

    /** Each option is a value and its label. */
    public static Field choice(Type type, String name, String label, Stream<Map.Entry<String, String>> options) {
        Map<String, String> ordered = new LinkedHashMap<>();
        options.forEach(option -> ordered.put(option.getKey(), option.getValue()));
        return new Field(name, label, type, "", null, ordered, false);
    }

    public static Field confirmation(String expected) {
        return of(Type.CONFIRMATION, "confirmation", "To confirm, type " + expected)
                .needed()
                .with(Map.of(expected, expected));
    }

    public Field hint(String text) {
        return new Field(name, label, type, value, text, options, required);
    }

    public Field needed() {
        return new Field(name, label, type, value, hint, options, true);
    }

    public Field holding(String text) {
        return new Field(name, label, type, text, hint, options, required);
    }

    /** With the value that the object has now. */
    public Field from(Item object) {
        return type == Type.SECRET || type == Type.IMAGE ? this : showing(object.at(name));
    }

    public Field showing(Item present) {
        return holding(
                switch (type) {
                    case LINES, CHECKS ->
                        present.items().stream().map(Item::text).collect(Collectors.joining("\n"));
                    case JSON, MERGED -> present.pretty();
                    case FLAG -> present.json().booleanValue(false) ? "true" : "";
                    default -> present.text();
                });
    }

    /** It stands for the value as the page showed it, so that only what the person has changed is sent. */
    public String stamp() {
        return UUID.nameUUIDFromBytes(normal().getBytes(UTF_8)).toString();
    }

    public boolean holds(String option) {
        return value.lines().anyMatch(option::equals);
    }

    public boolean isArea() {
        return type == Type.AREA || type == Type.LINES || type == Type.JSON || type == Type.MERGED;
    }

    public long rows() {
        return Math.min(18, Math.max(type == Type.AREA ? 4 : 2, value.lines().count() + 1));
    }

    /** Blank is null, or for a list an empty one. The stored field is the same with the object's present value. */
    JsonNode json(Field stored) {
        String text = type == Type.SECRET ? value : normal();
        try {
            return switch (type) {
                case FLAG -> JSON.valueToTree(!text.isEmpty());
                case LINES, CHECKS ->
                    JSON.valueToTree(text.lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty())
                            .toList());
                case CLEARABLE -> JSON.valueToTree(text);
                case NUMBER -> text.isEmpty() ? JSON.nullNode() : JSON.valueToTree(Integer.parseInt(text));
                case TIME -> text.isEmpty() ? JSON.nullNode() : JSON.valueToTree(inUtc(text));
                case JSON -> text.isEmpty() ? JSON.nullNode() : JSON.readTree(text);
                case MERGED -> withRemovals(JSON.readTree(stored.value), JSON.readTree(text.isEmpty() ? "{}" : text));
                default -> text.isEmpty() ? JSON.nullNode() : JSON.valueToTree(text);
            };
        } catch (NumberFormatException notANumber) {
            throw Refusal.invalid(name, "must be a whole number");
        } catch (JacksonException notJson) {
            throw Refusal.invalid(
                    name,
                    "is not valid JSON"
                            + (notJson.getLocation() == null
                                    ? ""
                                    : ", at line " + notJson.getLocation().getLineNr()));
        }
    }

    /** A browser's field for a time has no zone, and often no seconds. */
    public static String inUtc(String typed) {
        return typed.matches("[\\d-]+T\\d\\d:\\d\\d")
                ? typed + ":00Z"
                : typed.matches("[\\d-]+T[\\d:.]+") ? typed + "Z" : typed;
    }

    private String normal() {
        return type == Type.CHECKS
                ? value.lines().sorted().collect(Collectors.joining("\n"))
                : value.replace("\r\n", "\n").strip();
    }

    private Field with(Map<String, String> choices) {
        return new Field(name, label, type, value, hint, choices, required);
    }

    private static JsonNode withRemovals(JsonNode before, JsonNode after) {
        if (after instanceof ObjectNode fields) {
            before.forEachEntry((key, old) ->
                    fields.set(key, fields.has(key) ? withRemovals(old, fields.get(key)) : JSON.nullNode()));
        }
        return after;
    }
}
