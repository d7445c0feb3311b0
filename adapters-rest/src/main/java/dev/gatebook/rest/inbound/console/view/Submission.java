package dev.gatebook.rest.inbound.console.view;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What a person has typed into a form, and how that went. */
public record Submission(
        Form form,
        MultiValueMap<String, String> posted,
        @Nullable Refusal problem) {

    public static final String FORM = "_form";
    public static final String ONCE = "_once";
    public static final String STAMP = "_was.";

    private static final JsonMapper JSON = JsonMapper.builder().build();

    public Submission refused(Refusal refusal) {
        return new Submission(form, posted, refusal);
    }

    public Field typed(Field field) {
        return field.holding(String.join("\n", posted.getOrDefault(field.name(), List.of())));
    }

    /** As the page draws it again. A secret or a file is never sent back, so it must be given anew. */
    public Field redrawn(Field field) {
        Field typed = typed(field);
        return (field.type() == Field.Type.SECRET || field.type() == Field.Type.IMAGE)
                        && !typed.value().isEmpty()
                ? typed.needed().hint("Nothing was saved. Enter it again.")
                : typed;
    }

    public String route() {
        String route = form.route();
        for (Field field : form.fields()) {
            if (isInRoute(field)) {
                String value = typed(field).value().strip();
                if (value.isEmpty() && field.required()) {
                    throw Refusal.invalid(field.name(), "is required");
                }
                route = route.replace("{" + field.name() + "}", ConsoleRequest.encode(value));
            }
        }
        return route;
    }

    public JsonNode body() {
        ObjectNode whole = JSON.createObjectNode();
        ObjectNode body = form.nest().stream().reduce(whole, ObjectNode::withObjectProperty, (outer, inner) -> inner);
        form.fixed().forEach((name, value) -> put(body, name, JSON.valueToTree(value)));
        for (Field field : form.fields()) {
            if (field.type() == Field.Type.CONFIRMATION) {
                if (!field.options().containsKey(typed(field).value().strip())) {
                    throw Refusal.invalid(field.name(), "does not match");
                }
            } else if (!isInRoute(field) && (!form.isEdit() || isSent(field))) {
                if (field.type() == Field.Type.MERGED
                        && isTouched(field)
                        && !field.stamp().equals(posted.getFirst(STAMP + field.name()))) {
                    throw new Refusal(
                            Refusal.Kind.CONFLICT,
                            "page_changed",
                            "Someone else has changed this meanwhile. Reload the page.",
                            field.name());
                }
                // What the person left alone has the value of now, not that of the page they saw.
                JsonNode value = (!form.isStamped() || isTouched(field) ? typed(field) : field).json(field);
                if (value.isArray() && value.isEmpty() && field.required()) {
                    throw Refusal.invalid(field.name(), "must not be empty");
                }
                if (form.isEdit() || !(value.isNull() || (value.isArray() && value.isEmpty()))) {
                    put(body, field.name(), value);
                }
            }
        }
        return whole;
    }

    /** The field that the problem names, or is a part of. Null if it is about the form as a whole. */
    public @Nullable Field faulty() {
        String named = problem == null ? null : problem.field();
        return named == null
                ? null
                : form.fields().stream()
                        .filter(field -> field.name().equals(named)
                                || field.name().endsWith("." + named)
                                || named.endsWith("." + field.name().replaceFirst("^\\.", ""))
                                || named.startsWith(field.name() + ".")
                                || named.startsWith(field.name() + "["))
                        .findFirst()
                        .orElse(null);
    }

    /** It names the field as the page does. */
    public String message() {
        String message = requireNonNull(problem).getMessage();
        Field field = faulty();
        return field != null && field.type() != Field.Type.CONFIRMATION && message.startsWith(field.name() + " ")
                ? field.label() + message.substring(field.name().length())
                : StringUtils.capitalize(message);
    }

    private boolean isInRoute(Field field) {
        return form.route().contains("{" + field.name() + "}");
    }

    private boolean isTouched(Field field) {
        return !typed(field).stamp().equals(posted.getFirst(STAMP + field.name()));
    }

    private boolean isSent(Field field) {
        String group = field.name().substring(0, field.name().lastIndexOf('.') + 1);
        boolean alone = form.nest().isEmpty() && (group.isEmpty() || form.isMerging());
        return form.fields().stream()
                .filter(other -> alone
                        ? other.equals(field) || form.bringsAlong(other, field)
                        : other.name().startsWith(group))
                .anyMatch(this::isTouched);
    }

    /** A name that starts with a dot is one key, whatever dots it has. */
    private static void put(ObjectNode body, String name, JsonNode value) {
        int dot = name.indexOf('.');
        if (dot <= 0) {
            body.set(name.substring(dot + 1), value);
        } else {
            put(body.withObjectProperty(name.substring(0, dot)), name.substring(dot + 1), value);
        }
    }
}
