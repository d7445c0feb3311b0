package dev.gatebook.application.directory.user;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.NewProfile;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user's fields, to create or edit one. A user needs an email, a phone or both. */
public record NewUser(
        @Nullable String email,
        @Nullable Boolean emailVerified,
        @Nullable String phone,
        @Nullable Boolean phoneVerified,
        @Nullable String username,
        @Nullable String name,
        @Nullable String givenName,
        @Nullable String familyName,
        @Nullable String picture,
        @Nullable String locale,
        @Nullable String state,
        @Nullable Secret password,
        @Nullable Secret passwordHash,
        @Nullable Boolean passwordMustBeReset,
        @Nullable Map<String, Object> attributes,
        @Nullable Map<String, Object> appMetadata)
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
