package dev.gatebook.bootstrap.manual;

import dev.gatebook.bootstrap.support.Http;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** Every event type, under the first part of its name, with the fields that its stored sample shows. */
final class EventTables {
    private static final Path SAMPLES = Page.ROOT.resolve("adapters-persistence/src/test/resources/events");

    private EventTables() {}

    static String render(List<String> types, Properties meanings) {
        StringBuilder tables = new StringBuilder();
        String heading = "";
        for (String type : types.stream().sorted().toList()) {
            String category = type.substring(0, type.indexOf('.'));
            if (!category.equals(heading)) {
                heading = category;
                tables.append("\n## %s\n\n| Type | Meaning | Fields of `data` |\n|---|---|---|\n".formatted(heading));
            }
            tables.append("| `%s` | %s | %s |\n".formatted(type, meanings.getProperty(type), fields(type)));
        }
        return tables.toString();
    }

    private static String fields(String type) {
        int revision = 1;
        while (Files.exists(sample(type, revision + 1))) {
            revision++;
        }
        return Http.JSON.readTree(sample(type, revision)).required("data").propertyNames().stream()
                .map(name -> "`" + name + "`")
                .collect(Collectors.joining(", "));
    }

    private static Path sample(String type, int revision) {
        return SAMPLES.resolve(type + ".v" + revision + ".json");
    }
}
