package dev.gatebook.oauth.authentication.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.value.Refusal;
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
                "Phone number",
                "tel",
                "tel",
                requireNonNullElse(typed, ""),
                true,
                "With its country code, such as +1 415 555 0123.");
        return page(
                        Map.of(KIND, FactorKind.SMS.value()),
                        "Add your phone",
                        "We will text you a code.",
                        List.of(field),
                        "Send code")
                .show(SignInExtras.of(List.of(back)), problem);
    }

    public ResponseEntity<String> proof(Enrolments.Begun begun, @Nullable Refusal problem) {
        FactorView factor = begun.factor();
        Map<String, String> hidden =
                Map.of(KIND, factor.type().value(), FACTOR, factor.id().value());
        Map<String, Object> options = begun.options();
        List<FormPage.Field> code = List.of(FormPage.Field.code());
        FormPage page = switch (factor.type()) {
            case TOTP ->
                page(
                        hidden,
                        "Set up your app",
                        "Scan this with an authenticator app, then enter the code that it shows.",
                        code,
                        "Verify");
            case WEBAUTHN ->
                page(
                        hidden,
                        "Create a passkey",
                        "Your device will ask for your fingerprint, face, PIN or security key.",
                        List.of(),
                        "Create passkey");
            default -> page(hidden, "Enter your code", "We sent it to " + factor.sentTo() + ".", code, "Verify");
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
        String lead = "Each works once if you lose your second factor. They are not shown again."
                + (goesOn ? "" : " Then go back to the application and sign in.");
        return page(Map.of(), "Save your backup codes", lead, List.of(), goesOn ? "Continue" : "")
                .show(new SignInExtras(List.of(), null, backup.codes(), null), null);
    }

    FormPage page(Map<String, String> hidden, String title, String lead, List<FormPage.Field> fields, String button) {
        return new FormPage(form.apply(hidden), title, lead, fields, button, Map.of());
    }
}
