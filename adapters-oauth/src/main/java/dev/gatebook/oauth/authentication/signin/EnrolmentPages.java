package dev.gatebook.oauth.authentication.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.PasskeyCeremony;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/** The pages of a factor's enrolment, at a sign-in or on the account page. The form adds its own hidden fields to those of a page. */
public record EnrolmentPages(Function<Map<String, String>, PageForm> form, SignInExtras.Choice back) {

    public static final String KIND = "kind";
    public static final String FACTOR = "factor_id";
    public static final String PHONE = "phone_number";

    public ResponseEntity<String> phone(@Nullable String typed, @Nullable Refusal problem) {
        FormPage.Field field = new FormPage.Field(
                PHONE,
                Text.of("field.phone"),
                "tel",
                "tel",
                requireNonNullElse(typed, ""),
                true,
                Text.of("field.phone_hint"));
        return page(
                        Map.of(KIND, FactorKind.SMS.value()),
                        Text.of("enrol.phone_title"),
                        Text.of("enrol.phone_lead"),
                        List.of(field),
                        Text.of("enrol.send_code"))
                .show(SignInExtras.of(List.of(back)), problem);
    }

    public ResponseEntity<String> proof(Enrolments.Begun begun, @Nullable Refusal problem) {
        FactorView factor = begun.factor();
        Map<String, String> hidden =
                Map.of(KIND, factor.type().value(), FACTOR, factor.id().value());
        Map<String, Object> options = begun.options();
        List<FormPage.Field> code = List.of(FormPage.Field.code());
        FormPage page = switch (factor.type()) {
            case TOTP -> page(hidden, Text.of("totp.title"), Text.of("totp.lead"), code, Text.of("common.verify"));
            case WEBAUTHN ->
                page(
                        hidden,
                        Text.of("passkey.create_title"),
                        Text.of("passkey.create_lead"),
                        List.of(),
                        Text.of("passkey.create"));
            default ->
                page(
                        hidden,
                        Text.of("code.title"),
                        Text.of("enrol.code_sent").with("contact", String.valueOf(factor.sentTo())),
                        code,
                        Text.of("common.verify"));
        };
        return page.show(
                new SignInExtras(
                        List.of(back),
                        begun.totp(),
                        List.of(),
                        options == null ? null : PasskeyCeremony.of("create", options)),
                problem);
    }

    public ResponseEntity<String> codes(BackupCodes.Generated backup, boolean goesOn) {
        Text lead = goesOn ? Text.of("backup_codes.lead") : Text.of("backup_codes.lead_then_sign_in");
        return page(
                        Map.of(),
                        Text.of("backup_codes.title"),
                        lead,
                        List.of(),
                        goesOn ? Text.of("common.continue") : null)
                .show(new SignInExtras(List.of(), null, backup.codes(), null), null);
    }

    FormPage page(
            Map<String, String> hidden, Text title, Text lead, List<FormPage.Field> fields, @Nullable Text button) {
        return new FormPage(form.apply(hidden), title, lead, fields, button, Map.of());
    }
}
