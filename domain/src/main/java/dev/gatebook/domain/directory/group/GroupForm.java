package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

public record GroupForm(
        @Nullable String slug,
        @Nullable String name,
        @Nullable String description,
        @Nullable List<String> scopes) {
    private static final Pattern SLUG = Pattern.compile("[a-z0-9][a-z0-9_-]{0,99}");

    public GroupDefinition check() {
        String checkedSlug = Input.required("slug", slug);
        if (!SLUG.matcher(checkedSlug).matches()) {
            throw Refusal.invalid("slug", "must be up to 100 lower-case letters, digits, hyphens and underscores");
        }
        return new GroupDefinition(
                checkedSlug,
                Input.line("name", name, 200),
                Input.optionalLine("description", description, 1000),
                Scope.parseAll("scopes", scopes));
    }
}
