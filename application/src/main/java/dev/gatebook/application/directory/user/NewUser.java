package dev.gatebook.application.directory.user;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.NewProfile;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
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
    /** With its phone number in the stored form. */
    public NewUser normal(TenantContext tenant, PhoneNumbers phones) {
        return phone == null
                ? this
                : new NewUser(
                        email,
                        emailVerified,
                        phones.parse(tenant, "phone", phone).value(),
                        phoneVerified,
                        username,
                        name,
                        givenName,
                        familyName,
                        picture,
                        locale,
                        state,
                        password,
                        passwordHash,
                        passwordMustBeReset,
                        attributes,
                        appMetadata);
    }

    /** Only what a person may say about themselves. */
    public static NewUser ofPerson(
            @Nullable String email,
            @Nullable Secret password,
            @Nullable String name,
            @Nullable String username,
            @Nullable Map<String, Object> attributes) {
        return new NewUser(
                Input.required("email", email),
                null,
                null,
                null,
                username,
                name,
                null,
                null,
                null,
                null,
                null,
                Input.required("password", password),
                null,
                null,
                attributes,
                null);
    }
}
