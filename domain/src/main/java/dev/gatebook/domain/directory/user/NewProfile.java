package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.Username;
import dev.gatebook.domain.shared.value.FreeForm;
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
    String detail(ProfileField field);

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
        return Profile.of(
                email() == null ? null : Email.parse("email", email()),
                phone() == null ? null : Phone.parse("phone", phone()),
                username() == null ? null : Username.parse("username", username()),
                field -> field.check(detail(field)),
                FreeForm.object("attributes", attributes()),
                FreeForm.object("app_metadata", appMetadata()));
    }
}
