package dev.gatebook.bootstrap.manual;

import dev.gatebook.bootstrap.support.Http;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** What the manual says that some commands print. An ellipsis stands for any text within a line. */
record ShownResult(boolean isJson, String text) {

    /** JSON may differ in its spacing and in the order of an object's fields. */
    boolean matches(String printed) {
        if (!isJson) {
            return fits(text.strip(), printed.strip());
        }
        try {
            return same(values(text), values(printed));
        } catch (JacksonException notJson) {
            return false;
        }
    }

    private static List<JsonNode> values(String json) {
        return Http.JSON
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(Http.JSON.createParser(json))
                .readAll();
    }

    private static boolean same(List<JsonNode> shown, List<JsonNode> printed) {
        return shown.size() == printed.size()
                && IntStream.range(0, shown.size()).allMatch(index -> same(shown.get(index), printed.get(index)));
    }

    private static boolean same(JsonNode shown, JsonNode printed) {
        if (shown.getNodeType() != printed.getNodeType()) {
            return false;
        }
        return switch (shown.getNodeType()) {
            case STRING -> fits(shown.asString(), printed.asString());
            case ARRAY ->
                same(shown.valueStream().toList(), printed.valueStream().toList());
            case OBJECT ->
                Set.copyOf(shown.propertyNames()).equals(Set.copyOf(printed.propertyNames()))
                        && shown.propertyNames().stream().allMatch(name -> same(shown.get(name), printed.get(name)));
            default -> shown.equals(printed);
        };
    }

    private static boolean fits(String shown, String printed) {
        return printed.matches(
                Arrays.stream(shown.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".+")));
    }
}
