package dev.gatebook.domain.permissions.model;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A type as it is sent, and what makes one valid. */
public record TypeForm(
        @Nullable String name,
        @Nullable String description,
        @Nullable List<RelationDefinition.Form> relations,
        @Nullable Map<String, String> actions) {
    private static final int MAX_RELATIONS = 200;
    private static final Pattern ACTION = Pattern.compile("[A-Za-z0-9_.:-]{1,64}");

    public TypeDefinition check() {
        String type = ModelNames.name("name", name);
        List<RelationDefinition.Form> sent = requireNonNullElse(relations, List.of());
        if (sent.size() > MAX_RELATIONS) {
            throw Refusal.invalid("relations", "must have at most " + MAX_RELATIONS + " items");
        }
        Map<String, RelationDefinition> byName = new LinkedHashMap<>();
        for (RelationDefinition.Form form : sent) {
            String field = "relations[" + byName.size() + "]";
            RelationDefinition relation = definition(field, Input.required(field, form));
            if (byName.put(relation.name(), relation) != null) {
                throw Refusal.invalid(field + ".name", "repeats the relation \"" + relation.name() + "\"");
            }
        }
        new RelationRules(type, byName).check();
        return new TypeDefinition(
                type,
                Input.optionalLine("description", description, 500),
                List.copyOf(byName.values()),
                actionsOver(byName.keySet()));
    }

    private static RelationDefinition definition(String field, RelationDefinition.Form form) {
        List<String> kinds = form.subjectTypes();
        return new RelationDefinition(
                ModelNames.name(field + ".name", form.name()),
                requireNonNullElse(form.rewrites(), List.of()),
                kinds == null || kinds.isEmpty()
                        ? null
                        : kinds.stream().distinct().toList());
    }

    private Map<String, String> actionsOver(Set<String> names) {
        Map<String, String> checked = new TreeMap<>();
        requireNonNullElse(actions, Map.<String, String>of()).forEach((action, relation) -> {
            if (!ACTION.matcher(action).matches()) {
                throw Refusal.invalid("actions", "must have keys of 1 to 64 letters, digits or _ . : -");
            }
            String field = "actions." + action;
            if (!names.contains(ModelNames.name(field, relation))) {
                throw Refusal.invalid(
                        "relation_unknown", field, "names \"" + relation + "\", which is not a relation of this type");
            }
            checked.put(action, relation);
        });
        return checked;
    }
}
