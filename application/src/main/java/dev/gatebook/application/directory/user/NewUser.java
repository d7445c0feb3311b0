package dev.gatebook.application.directory.user;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.NewProfile;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user's fields, to create or edit one. A user needs an email, a phone or both. */
public record NewUser(
        @StoredAs("email") @Nullable String email,
        @StoredAs("email_verified") @Nullable Boolean emailVerified,
        @StoredAs("phone") @Nullable String phone,
        @StoredAs("phone_verified") @Nullable Boolean phoneVerified,
        @StoredAs("username") @Nullable String username,
        @StoredAs("name") @Nullable String name,
        @StoredAs("given_name") @Nullable String givenName,
        @StoredAs("family_name") @Nullable String familyName,
        @StoredAs("picture") @Nullable String picture,
        @StoredAs("locale") @Nullable String locale,
        @StoredAs("state") @Nullable String state,
        @StoredAs("password") @Nullable Secret password,
        @StoredAs("password_hash") @Nullable Secret passwordHash,
        @StoredAs("password_must_be_reset") @Nullable Boolean passwordMustBeReset,
        @StoredAs("attributes") @Nullable Map<String, Object> attributes,
        @StoredAs("app_metadata") @Nullable Map<String, Object> appMetadata)
        implements NewProfile {
    /** It says nothing of the account: no password, no state, and nothing verified. */
    public static NewUser of(NewProfile profile) {
        return of(profile, new AccountFields(null, null, null, null, null, null));
    }

    /** The fields that are not the profile's. */
    public record AccountFields(
            @Nullable Boolean emailVerified,
            @Nullable Boolean phoneVerified,
            @Nullable String state,
            @Nullable Secret password,
            @Nullable Secret passwordHash,
            @Nullable Boolean passwordMustBeReset) {}

    public static NewUser of(NewProfile profile, AccountFields account) {
        return new NewUser(
                profile.email(),
                account.emailVerified(),
                profile.phone(),
                account.phoneVerified(),
                profile.username(),
                profile.detail(ProfileField.NAME),
                profile.detail(ProfileField.GIVEN_NAME),
                profile.detail(ProfileField.FAMILY_NAME),
                profile.detail(ProfileField.PICTURE),
                profile.detail(ProfileField.LOCALE),
                account.state(),
                account.password(),
                account.passwordHash(),
                account.passwordMustBeReset(),
                profile.attributes(),
                profile.appMetadata());
    }

    public static NewUser withPassword(NewProfile profile, @Nullable Secret password) {
        return of(profile, new AccountFields(null, null, null, Input.required("password", password), null, null));
    }

    /** Only what a person may say about themselves. */
    public static NewUser ofPerson(
            @Nullable String email,
            @Nullable Secret password,
            @Nullable String name,
            @Nullable String username,
            @Nullable Map<String, Object> attributes) {
        return withPassword(
                new ProfileForm(
                        Input.required("email", email),
                        null,
                        username,
                        Collections.singletonMap(ProfileField.NAME, name),
                        attributes,
                        null),
                password);
    }

    @Override
    public @Nullable String detail(ProfileField field) {
        return switch (field) {
            case NAME -> name;
            case GIVEN_NAME -> givenName;
            case FAMILY_NAME -> familyName;
            case PICTURE -> picture;
            case LOCALE -> locale;
        };
    }

    /** With its phone number in the stored form. */
    public NewUser normal(TenantContext tenant, PhoneNumbers phones) {
        return phone == null
                ? this
                : of(
                        new ProfileForm(
                                email,
                                phones.parse(tenant, "phone", phone).value(),
                                username,
                                ProfileField.each(this::detail),
                                attributes,
                                appMetadata),
                        new AccountFields(
                                emailVerified, phoneVerified, state, password, passwordHash, passwordMustBeReset));
    }
}
