package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.value.Choice;

/** The user fields that a tenant can add to its ID tokens. */
public enum UserField implements Choice {
    EMAIL,
    EMAIL_VERIFIED,
    PHONE,
    PHONE_VERIFIED,
    USERNAME,
    NAME,
    GIVEN_NAME,
    FAMILY_NAME,
    PICTURE,
    LOCALE,
    ATTRIBUTES,
    APP_METADATA
}
