package dev.gatebook.oauth.authentication.page;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/** A page that is one form: a heading, a line, some fields and a button. Links go below it. */
public record FormPage(
        PageForm form,
        Text title,
        Text lead,
        List<Field> fields,
        @Nullable Text button,
        Map<Text, String> links) {
    /** The name is also the field's id, and matches the field that a refusal names. */
    public record Field(
            String name,
            Text label,
            String type,
            String autocomplete,
            String value,
            boolean required,
            @Nullable Text hint) {
        public static Field email(@Nullable String value) {
            return new Field(
                    "email", Text.of("field.email"), "email", "username", requireNonNullElse(value, ""), true, null);
        }

        public static Field code() {
            return new Field("code", Text.of("field.code"), "text", "one-time-code", "", true, null);
        }

        public static Field backupCode() {
            return new Field("code", Text.of("field.backup_code"), "text", "off", "", true, null);
        }

        public @Nullable String inputMode() {
            return autocomplete.equals("one-time-code") ? "numeric" : null;
        }

        public static Field name(@Nullable String value) {
            return new Field("name", Text.of("field.name"), "text", "name", requireNonNullElse(value, ""), false, null);
        }

        public static Field newPassword(Text label, TenantContext tenant) {
            PasswordPolicy policy = PasswordPolicy.of(tenant.settings());
            return new Field(
                    "password",
                    label,
                    "password",
                    "new-password",
                    "",
                    true,
                    policy.requireClasses()
                            ? Text.of("password.hint_with_classes").with("length", policy.minLength())
                            : Text.of("password.hint").with("length", policy.minLength()));
        }
    }

    /** What the template gets. */
    public record Shown(
            FormPage page,
            SignInExtras extras,
            @Nullable Text problem,
            @Nullable String faulty) {}

    public ResponseEntity<String> show(@Nullable Refusal problem) {
        return show(SignInExtras.NONE, problem);
    }

    public ResponseEntity<String> show(SignInExtras extras, @Nullable Refusal problem) {
        return Pages.step(
                "form",
                new Shown(this, extras, Pages.textOf(problem), problem == null ? null : problem.field()),
                extras,
                problem);
    }
}
