package dev.gatebook.rest.inbound.accounts.transfer;

import dev.gatebook.domain.directory.user.ProfileField;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a user in a file, and the other names that they go by. Case, spaces and punctuation do not count. */
record UserColumn(String value, String others) {
    static final UserColumn EMAIL = new UserColumn("email", "emailaddress mail emailaddr primaryemail");
    static final UserColumn EMAIL_VERIFIED =
            new UserColumn("email_verified", "verified isemailverified emailconfirmed");
    static final UserColumn PHONE =
            new UserColumn("phone", "phonenumber mobile mobilenumber mobilephone telephone tel");
    static final UserColumn PHONE_VERIFIED = new UserColumn("phone_verified", "phonenumberverified");
    static final UserColumn USERNAME = new UserColumn("username", "login preferredusername");
    static final UserColumn STATE = new UserColumn("state", "status");
    static final UserColumn PASSWORD = new UserColumn("password", "");
    static final UserColumn PASSWORD_HASH = new UserColumn("password_hash", "hash hashedpassword");
    static final UserColumn PASSWORD_MUST_BE_RESET = new UserColumn("password_must_be_reset", "mustresetpassword");
    static final UserColumn ATTRIBUTES = new UserColumn("attributes", "metadata publicmetadata usermetadata");
    static final UserColumn APP_METADATA = new UserColumn("app_metadata", "");

    private static final Map<ProfileField, String> OTHERS_OF_PROFILE = Map.of(
            ProfileField.NAME,
            "fullname displayname",
            ProfileField.GIVEN_NAME,
            "firstname forename",
            ProfileField.FAMILY_NAME,
            "lastname surname",
            ProfileField.PICTURE,
            "pictureurl avatar",
            ProfileField.LOCALE,
            "language");

    /** What an export has and an import cannot set. */
    private static final Set<String> READ_ONLY = Set.of(
            "id",
            "createdat",
            "updatedat",
            "lastsignedinat",
            "roles",
            "groups",
            "holds",
            "mfafactors",
            "applicationsused");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Map<String, UserColumn> BY_NAME = Stream.concat(
                    Stream.of(
                            EMAIL,
                            EMAIL_VERIFIED,
                            PHONE,
                            PHONE_VERIFIED,
                            USERNAME,
                            STATE,
                            PASSWORD,
                            PASSWORD_HASH,
                            PASSWORD_MUST_BE_RESET,
                            ATTRIBUTES,
                            APP_METADATA),
                    Arrays.stream(ProfileField.values()).map(UserColumn::of))
            .flatMap(column -> Arrays.stream((plain(column.value) + " " + column.others).split(" "))
                    .map(name -> Map.entry(name, column)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    static UserColumn of(ProfileField field) {
        return new UserColumn(field.value(), OTHERS_OF_PROFILE.getOrDefault(field, ""));
    }

    static @Nullable UserColumn named(String heading) {
        return BY_NAME.get(plain(heading));
    }

    static boolean isReadOnly(String heading) {
        return READ_ONLY.contains(plain(heading));
    }

    private static String plain(String heading) {
        return PUNCTUATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
