package dev.gatebook.domain.protection.flow;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import org.jspecify.annotations.Nullable;

/** An action as a caller sends it. */
public record ActionForm(
        @Nullable String name,
        @Nullable String kind,
        @Nullable String expression,
        @Nullable String url,
        @Nullable Integer timeoutMs,
        @Nullable Boolean failOpen) {

    private static final int MAX_EXPRESSION = 8192;

    static ActionForm of(ActionDefinition now, Patch<ActionForm> patch) {
        return new ActionForm(
                patch.pick("name", ActionForm::name, now.name()),
                patch.pick("kind", ActionForm::kind, now.kind().value()),
                patch.pick("expression", ActionForm::expression, now.expression()),
                patch.pick("url", ActionForm::url, Value.textOf(now.url())),
                patch.pick("timeout_ms", ActionForm::timeoutMs, now.timeoutMs()),
                patch.pick("fail_open", ActionForm::failOpen, now.failOpen()));
    }

    /** All but the expression's own grammar. */
    public ActionDefinition check() {
        String label = Input.line("name", name, 100);
        ActionDefinition.Kind chosen = Choice.parse(ActionDefinition.Kind.class, "kind", kind);
        boolean open = Boolean.TRUE.equals(failOpen);
        if (chosen == ActionDefinition.Kind.HTTP) {
            requireAbsent("expression", expression, chosen);
            return new ActionDefinition(
                    label,
                    chosen,
                    null,
                    Input.required("url", HttpUrl.parseOptional("url", url)),
                    Input.between("timeout_ms", requireNonNullElse(timeoutMs, 2000), 50, 5000),
                    open);
        }
        requireAbsent("url", url, chosen);
        requireAbsent("timeout_ms", timeoutMs, chosen);
        String text = Input.storable("expression", Input.required("expression", expression));
        if (text.length() > MAX_EXPRESSION) {
            throw Refusal.invalid("expression", "must be at most " + MAX_EXPRESSION + " characters");
        }
        return new ActionDefinition(label, chosen, text, null, null, open);
    }

    private static void requireAbsent(String field, @Nullable Object value, ActionDefinition.Kind kind) {
        if (value != null) {
            throw Refusal.invalid(field, "does not belong to an action of the kind " + kind.value());
        }
    }
}
