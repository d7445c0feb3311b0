package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.Username;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A profile's fields as a caller sent them. */
public interface NewProfile {
    @Nullable
    String email();

    @Nullable
    String phone();

    @Nullable
    String username();

    @Nullable
    String name();

    @Nullable
    String givenName();

    @Nullable
    String familyName();

    @Nullable
    String picture();

    @Nullable
    String locale();

    @Nullable
    Map<String, Object> attributes();

    @Nullable
    Map<String, Object> appMetadata();

    default Profile check(boolean usernames) {
        if (email() == null && phone() == null) {
            throw Refusal.invalid("email", "or phone is required")
                    .shownAs(Text.of("refusal.required").with("field", "email or phone"));
        }
        if (username() != null && !usernames) {
            throw Refusal.invalid("username", "needs the setting usernames to be on");
        }
        return new Profile(
                email() == null ? null : Email.parse("email", email()),
                phone() == null ? null : Phone.parse("phone", phone()),
                username() == null ? null : Username.parse("username", username()),
                Input.optionalLine("name", name(), 256),
                Input.optionalLine("given_name", givenName(), 256),
                Input.optionalLine("family_name", familyName(), 256),
                matching("picture", picture(), 2000, "https?://[^\\s/]\\S*", "an http or https URL"),
                matching(
                        "locale", locale(), 35, "[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*", "a language tag such as en-GB"),
                FreeForm.object("attributes", attributes()),
                FreeForm.object("app_metadata", appMetadata()));
    }

    private static @Nullable String matching(
            String field, @Nullable String text, int maxLength, String pattern, String description) {
        String line = Input.optionalLine(field, text, maxLength);
        if (line != null && !line.matches(pattern)) {
            throw Refusal.invalid(field, "must be " + description);
        }
        return line;
    }
}
